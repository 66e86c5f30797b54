package org.caudal.model.schema;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Formats;
import org.caudal.model.Numbers;

/** Exact values as people are shown them. What goes into a file is written by {@link Numbers#text}. */
public final class LocalText {
	private LocalText() {
	}

	/** A number with all its digits, the shown decimal mark, and no grouping. */
	public static String of(double value) {
		return Formats.number(Numbers.text(value));
	}

	/**
	 * The text of a cell that may hold a number or a percentage with a decimal point. Any other text is left as it is.
	 */
	public static String ofCell(String text) {
		return Formats.hasDecimalComma() && !Double.isNaN(DecimalMark.POINT.read(StringUtils.stripEnd(text, "% ")))
				? Formats.number(text)
				: text;
	}

	/** The mark that numbers are shown with. */
	public static DecimalMark mark() {
		return Formats.hasDecimalComma() ? DecimalMark.COMMA : DecimalMark.POINT;
	}
}
