package org.caudal.optimization.text;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns labels into unique names that every MPS and LP reader takes as a name, and nothing else. */
final class SafeNames {
	/** CBC's LP reader stops at 100 characters. */
	private static final int LONGEST = 80;
	private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
	private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9]+");
	/** Keywords, and beginnings that readers take for a number. */
	private static final Pattern MISREAD = Pattern.compile(
			"(?i)([0-9_]|e[0-9e_]|inf|nan).*|e|st|s_t|subject|such|to|free|end|bounds?|gen|generals?|integers?|int|bin"
					+ "|binary|binaries|semis?|sos|(min|max)(imi[sz]e|imum)?|rhs|marker|");

	private final Set<String> taken = new HashSet<>();

	String claim(String label) {
		String plain = ACCENTS.matcher(Normalizer.normalize(label, Normalizer.Form.NFD)).replaceAll("");
		String name = UNSAFE.matcher(plain).replaceAll("_");
		name = name.substring(0, Math.min(LONGEST, name.length()));
		if (MISREAD.matcher(name).matches()) {
			name = "x_" + name;
		}
		String unique = name;
		while (!taken.add(unique)) {
			unique = (unique.equals(name) ? name : unique) + "_" + taken.size();
		}
		return unique;
	}
}
