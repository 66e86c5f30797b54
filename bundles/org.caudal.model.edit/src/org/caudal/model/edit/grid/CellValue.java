package org.caudal.model.edit.grid;

import org.caudal.model.schema.DecimalMark;

/**
 * What a cell stands for when rows are sorted or filtered. Numbers come before text.
 *
 * @param text its text, or that of its default; "" if it has neither
 * @param number the same as a number, or NaN
 * @param sortable the text as it is compared, if it is no number
 */
record CellValue(String text, double number, String sortable) implements Comparable<CellValue> {
	static CellValue of(String text) {
		double number = DecimalMark.POINT.read(text);
		return new CellValue(text, number, Double.isNaN(number) ? CellText.sortable(text) : "");
	}

	boolean isBlank() {
		return text.isEmpty();
	}

	/** A blank is neither above nor below anything, and nor is a word above a number. */
	boolean isComparableWith(CellValue other) {
		return isBlank() == other.isBlank() && Double.isNaN(number) == Double.isNaN(other.number);
	}

	@Override
	public int compareTo(CellValue other) {
		int order = Double.compare(number, other.number);
		return order != 0 ? order : sortable.compareTo(other.sortable);
	}
}
