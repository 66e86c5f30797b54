package org.caudal.model.schema;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

import org.apache.commons.text.similarity.LevenshteinDistance;
import org.caudal.messages.Messages;
import org.caudal.model.Element;

/** How names are compared: letter case, stray spaces and the encoding of accents do not matter. */
public final class Names {
	private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
	private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B]");
	private static final Pattern DECORATION = Pattern.compile("[\\p{M} _-]+");

	private Names() {
	}

	/** Text as it is stored: accents composed, and single spaces between words only. */
	public static String tidy(String text) {
		if (isOnePlainWord(text)) {
			return text;
		}
		String visible = INVISIBLE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("");
		return SPACES.matcher(visible).replaceAll(" ").strip();
	}

	/** True of most cells of a table, which then need none of Unicode's tables. */
	private static boolean isOnePlainWord(String text) {
		for (int i = 0; i < text.length(); i++) {
			if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
				return false;
			}
		}
		return true;
	}

	/** What two spellings of one name have in common. */
	public static String key(String name) {
		return name == null ? "" : tidy(name).toLowerCase(Locale.ROOT);
	}

	/** The same for Caudal's own words, in which accents, hyphens and underscores do not matter either. */
	public static String keyword(String word) {
		String key = key(word);
		return isOnePlainWord(key) ? key.replace("_", "").replace("-", "")
				: DECORATION.matcher(Normalizer.normalize(key, Normalizer.Form.NFD)).replaceAll("");
	}

	/** The element with a name. */
	public static <E extends Element> Optional<E> find(List<E> elements, String name) {
		String key = key(name);
		return elements.stream().filter(element -> name.equals(element.getName())).findFirst()
				.or(() -> elements.stream().filter(element -> key.equals(key(element.getName()))).findFirst());
	}

	/** The names of elements, leaving out those that have none. */
	public static List<String> of(List<? extends Element> elements) {
		return elements.stream().map(Element::getName).filter(Objects::nonNull).toList();
	}

	/** The number of typing mistakes between two names, or {@link Integer#MAX_VALUE} if there are very many. */
	public static int distance(String one, String other) {
		int distance = new LevenshteinDistance(40).apply(key(one), key(other));
		return distance < 0 ? Integer.MAX_VALUE : distance;
	}

	/** The known name that is most like an unknown one. A name that merely lacks its unit is as near as can be. */
	public static Optional<String> nearest(String unknown, Collection<String> known) {
		String stem = key(unknown) + "_";
		return known.stream().min(Comparator.comparing((String name) -> !key(name).startsWith(stem))
				.thenComparingInt(name -> distance(unknown, name)));
	}

	/** A sentence that offers the nearest known name. */
	public static String suggestion(String unknown, Collection<String> known) {
		return nearest(unknown, known).map(name -> Messages.text("name.nearest", name))
				.orElse(Messages.text("name.none"));
	}
}
