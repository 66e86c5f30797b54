package org.caudal.io.table;

import java.time.LocalDateTime;

import org.apache.poi.ss.usermodel.DateUtil;
import org.caudal.model.Numbers;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Timestamps;

/**
 * One cell of a CSV file or a worksheet.
 *
 * @param kind what the file says it is
 * @param text its tidy text; for a number or a date, in Caudal's own spelling
 */
public record Cell(Kind kind, String text) {
	/** A cell with nothing in it. */
	public static final Cell BLANK = new Cell(Kind.TEXT, "");

	/** What a file says about a cell. */
	public enum Kind {
		/** Text, which may spell a number in either convention. */
		TEXT,
		/** Unquoted text in a comma-separated file, where a dot can only be a decimal point. */
		UNQUOTED,
		/** A number that needs no interpreting. */
		NUMBER,
		/** A date that needs no interpreting. */
		DATE,
		/** A spreadsheet error, or a formula with no saved value. */
		BROKEN
	}

	/** A cell of text. */
	public static Cell of(String text) {
		return new Cell(Kind.TEXT, Names.tidy(text));
	}

	/** A cell with a number, or a blank one if it is not finite. */
	public static Cell of(double number) {
		return Double.isFinite(number) ? new Cell(Kind.NUMBER, Numbers.text(number)) : BLANK;
	}

	/** A spreadsheet's number, which is a date if it is formatted as one. */
	static Cell of(double number, boolean formattedAsDate, boolean from1904) {
		if (!Double.isFinite(number)) {
			return new Cell(Kind.BROKEN, Double.toString(number));
		}
		if (!formattedAsDate || !DateUtil.isValidExcelDate(number)) {
			return of(number);
		}
		LocalDateTime moment = DateUtil.getLocalDateTime(number, from1904, true);
		// Below 1 it is a time of day, and 1 itself is 24:00.
		String time = number == 1 ? "24:00" : moment.toLocalTime().toString();
		return new Cell(Kind.DATE, number <= 1 ? time : Timestamps.text(moment));
	}

	/** Whether there is nothing in it. */
	public boolean isBlank() {
		return text.isEmpty();
	}
}
