package org.caudal.optimization.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns labels into unique names that every MPS and LP reader takes as a name, and nothing else. */
final class SafeNames {
	/** CBC's LP reader stops at 100 characters. */
	private static final int LONGEST = 80;
	private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
	/** Keywords, and beginnings that readers take for a number. */
	private static final Pattern MISREAD = Pattern.compile(
			"(?i)([0-9_]|e[0-9e_]|inf|nan).*|e|st|s_t|subject|such|to|free|end|bounds?|gen|generals?|integers?|int|bin"
					+ "|binary|binaries|semis?|sos|(min|max)(imi[sz]e|imum)?|rhs|marker|");

	private final NameSet taken;
	private final Matcher misread = MISREAD.matcher("");

	SafeNames(int expectedCount) {
		taken = new NameSet(expectedCount);
	}

	String claim(String label) {
		String name = lettersAndDigits(isAscii(label) ? label
				: ACCENTS.matcher(Normalizer.normalize(label, Normalizer.Form.NFD)).replaceAll(""));
		if (misread.reset(name).matches()) {
			name = "x_" + name;
		}
		String unique = name;
		while (!taken.add(unique)) {
			unique = (unique.equals(name) ? name : unique) + "_" + taken.size();
		}
		return unique;
	}

	private static boolean isAscii(String label) {
		return label.chars().allMatch(letter -> letter < 0x80);
	}

	/** Each run of anything else becomes one underscore. */
	private static String lettersAndDigits(String label) {
		StringBuilder name = new StringBuilder(label.length());
		for (int i = 0; i < label.length() && name.length() < LONGEST; i++) {
			char letter = label.charAt(i);
			if (letter < 0x80 && Character.isLetterOrDigit(letter)) {
				name.append(letter);
			} else if (name.isEmpty() || name.charAt(name.length() - 1) != '_') {
				name.append('_');
			}
		}
		return name.toString();
	}
}
