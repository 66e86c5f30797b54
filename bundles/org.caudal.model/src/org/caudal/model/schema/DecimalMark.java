package org.caudal.model.schema;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways of writing numbers. Each may group thousands with the other's mark, or with spaces. */
public enum DecimalMark {
	/** 1,234.5 */
	POINT('.', ','),
	/** 1.234,5 */
	COMMA(',', '.');

	private final char decimal;
	private final Pattern grouping;
	private final Pattern number;

	DecimalMark(char decimal, char thousands) {
		this.decimal = decimal;
		grouping = Pattern.compile("[" + thousands + " '’]");
		number = Pattern.compile("([+-]?)(?:\\$ ?)?(?=[.,]?\\d)(\\d*|[1-9]\\d{0,2}(?:" + grouping + "\\d{3}){1,9})"
				+ "([" + decimal + "]\\d*)?([eE][+-]?\\d{1,3})?");
	}

	/** The other mark. */
	public DecimalMark other() {
		return this == POINT ? COMMA : POINT;
	}

	/** The value of {@link Names#tidy tidy} text written this way; NaN if it is no such number, or not finite. */
	public double read(String text) {
		double value = isPlain(text) ? Double.parseDouble(text.replace(decimal, '.')) : readDecorated(text);
		return Double.isFinite(value) ? value + 0.0 : Double.NaN;
	}

	/** Whether the text is a number when written this way, and cannot be one written the other way. */
	public boolean isProvenBy(String text) {
		return (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) && !Double.isNaN(read(text))
				&& Double.isNaN(other().read(text));
	}

	private boolean isPlain(String text) {
		int marks = 0;
		for (int i = 0; i < text.length(); i++) {
			char character = text.charAt(i);
			if (character == decimal) {
				marks++;
			} else if (character < '0' || character > '9') {
				return false;
			}
		}
		return marks <= 1 && text.length() > marks;
	}

	private double readDecorated(String text) {
		Matcher parts = number.matcher(text.replace('−', '-'));
		if (!parts.matches()) {
			return Double.NaN;
		}
		String fraction = parts.group(3) == null ? "" : "." + parts.group(3).substring(1);
		return Double.parseDouble(parts.group(1) + grouping.matcher(parts.group(2)).replaceAll("") + fraction
				+ Objects.requireNonNullElse(parts.group(4), ""));
	}
}
