package org.caudal.messages;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Puts a finished sentence into another language, by finding the template that it was made from. */
final class Translator {
	/** A template with fewer letters, such as "%s to %s", also matches people's names for things. */
	private static final int SURE_LETTERS = 5;
	private static final Pattern SEPARATOR = Pattern.compile("(?<=[.?]) |[:;,] |\\R");
	private static final Pattern NAME = Pattern.compile("\\p{Lu}\\S*|");
	/** The work grows with the cube of a text's parts, and no sentence of ours has so many. */
	private static final int MOST_PARTS = 80;
	private static final Pattern SPANISH_DATE = Pattern
			.compile("(?:(\\d\\d?) )?(" + String.join("|", Formats.SPANISH_MONTHS) + ") (\\d{4})( [\\d:.]+)?");

	private final Language source;
	private final List<Pair> pairs;
	private final Pattern number;

	private record Pair(Template from, Template to, long letters) {
	}

	/** A translation, and how many letters of the original it accounts for. */
	private record Reading(String text, long letters) {
	}

	Translator(Language source, Language target) {
		this.source = source;
		pairs = FrameworkUtil.getBundle(Translator.class).adapt(BundleWiring.class)
				.getProvidedWires(BundleNamespace.BUNDLE_NAMESPACE).stream().map(BundleWire::getRequirerWiring)
				.filter(wiring -> wiring.getClassLoader().getResource(Messages.FILE + ".properties") != null)
				.sorted(Comparator.comparing(wiring -> wiring.getBundle().getSymbolicName()))
				.flatMap(wiring -> pairs(wiring.getClassLoader(), source, target)).toList();
		String withPoint = "(× )?[-+]?([1-9]\\d{0,2}(%s\\d{3})+|\\d+)(%s\\d+)?([eE][-+]?\\d+)?(%%| [^\\s.,]+)?";
		number = Pattern.compile(
				source == Language.ENGLISH ? withPoint.formatted(",", "\\.") : withPoint.formatted("\\.", ","));
	}

	private static Stream<Pair> pairs(ClassLoader bundle, Language source, Language target) {
		ResourceBundle from = ResourceBundle.getBundle(Messages.FILE, source.textLocale(), bundle);
		ResourceBundle to = ResourceBundle.getBundle(Messages.FILE, target.textLocale(), bundle);
		return from.keySet().stream().sorted().filter(to::containsKey).map(key -> {
			Template template = Template.of(Messages.withShownMark(from.getString(key), source));
			return new Pair(template, Template.of(Messages.withShownMark(to.getString(key), target)),
					template.letters());
		}).filter(pair -> pair.from.slots().isEmpty() ? !pair.from.equals(pair.to)
				: pair.letters > 0 || pair.from.equals(pair.to));
	}

	String translate(String text) {
		if (SEPARATOR.matcher(text).results().count() > MOST_PARTS) {
			return text;
		}
		return new Search(pairs.stream().filter(pair -> pair.from.mayOccurIn(text)).toList()).best(text).text;
	}

	/** Sentences hold others, and are strung together, so a text is read in the way that explains most of it. */
	private final class Search {
		private final List<Pair> candidates;
		private final Map<String, Reading> known = new HashMap<>();

		Search(List<Pair> candidates) {
			this.candidates = candidates;
		}

		Reading best(String text) {
			if (!known.containsKey(text)) {
				// Meanwhile it is itself, so that a template cannot hold itself without end.
				known.put(text, new Reading(text, 0));
				Stream.of(figure(text).stream(), candidates.stream().flatMap(pair -> byTemplate(pair, text).stream()),
						SEPARATOR.matcher(text).results().map(at -> inTwo(text, at))).flatMap(readings -> readings)
						.filter(reading -> reading.letters > 0).max(Comparator.comparingLong(Reading::letters))
						.ifPresent(reading -> known.put(text, reading));
			}
			return known.get(text);
		}

		private Optional<Reading> byTemplate(Pair pair, String text) {
			return pair.from.argumentsOf(text).flatMap(arguments -> {
				long letters = arguments.values().stream().mapToLong(argument -> part(argument).letters).sum();
				if (letters == 0 && pair.letters < SURE_LETTERS && !arguments.isEmpty()) {
					return Optional.empty();
				}
				return Optional.of(new Reading(pair.to.filledWith(position -> part(arguments.get(position)).text),
						pair.letters + letters));
			});
		}

		private Reading inTwo(String text, MatchResult separator) {
			Reading first = part(text.substring(0, separator.start()));
			Reading rest = part(text.substring(separator.end()));
			return new Reading(first.text + separator.group() + rest.text, first.letters + rest.letters);
		}

		/** One word with a capital is a name, even if it is also a label: a market may be called Mercado. */
		private Reading part(String text) {
			return NAME.matcher(text).matches() ? new Reading(text, 0) : best(text);
		}
	}

	private Optional<Reading> figure(String text) {
		return date(text).or(() -> Optional.of(text).filter(number.asMatchPredicate()).map(Formats::number))
				.map(figure -> new Reading(figure, 1));
	}

	/** English dates stay as they are, since 2000-01 may be the name of a scenario. */
	private Optional<String> date(String text) {
		Matcher date = SPANISH_DATE.matcher(text);
		if (source == Language.ENGLISH || !date.matches()) {
			return Optional.empty();
		}
		return Optional.of(
				String.format(Locale.ROOT, "%s-%02d", date.group(3), Formats.SPANISH_MONTHS.indexOf(date.group(2)) + 1)
						+ (date.group(1) == null ? "" : (date.group(1).length() == 1 ? "-0" : "-") + date.group(1))
						+ (date.group(4) == null ? "" : date.group(4)));
	}
}
