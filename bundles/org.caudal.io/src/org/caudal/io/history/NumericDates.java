package org.caudal.io.history;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;
import org.caudal.model.schema.Timestamps;

/** Dates that are written as plain numbers. */
final class NumericDates {
	/** A date that has lost its format: a spreadsheet's count of days, from 1927 to 2118. */
	private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}([.,]\\d+)?");
	/** 202401, 2024011507 or 202401150730. */
	private static final Pattern PACKED = Pattern
			.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])(?:([0-3]\\d) ?([0-2]\\d)([0-5]\\d)?(?:00)?)?");
	/** Seconds or milliseconds from 1970, as programs count. */
	private static final Pattern EPOCH = Pattern.compile("-?\\d{9,13}");
	private static final int MOST_DIGITS_OF_SECONDS = 10;

	private NumericDates() {
	}

	static boolean mayBeOne(String text) {
		return SERIAL.matcher(text).matches() || PACKED.matcher(text).matches() || EPOCH.matcher(text).matches();
	}

	/** The same rows, with the numbers of one column spelled as dates. */
	static List<Sheet.Line> spelled(List<Sheet.Line> rows, int column, boolean from1904) {
		int epochDigits = rows.stream().map(row -> row.cell(column).text())
				.filter(text -> EPOCH.matcher(text).matches() && !PACKED.matcher(text).matches())
				.mapToInt(text -> text.replace("-", "").length()).max().orElse(0);
		return rows.stream().map(row -> {
			String text = row.cell(column).text();
			String date = epochDigits > 0 && text.matches("-?\\d{1,13}")
					? Instant.ofEpochMilli(Long.parseLong(text) * (epochDigits > MOST_DIGITS_OF_SECONDS ? 1 : 1000))
							.atOffset(ZoneOffset.UTC).toString()
					: spelled(text, from1904);
			return date.equals(text) ? row : row.with(column, new Cell(Cell.Kind.DATE, date));
		}).toList();
	}

	private static String spelled(String text, boolean from1904) {
		if (SERIAL.matcher(text).matches()) {
			LocalDateTime zero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
			return Timestamps.text(zero.plusMinutes(Math.round(Double.parseDouble(text.replace(',', '.')) * 1440)));
		}
		Matcher packed = PACKED.matcher(text);
		if (!packed.matches()) {
			return text;
		}
		return packed.replaceFirst(
				packed.group(3) == null ? "$1-$2" : packed.group(5) == null ? "$1-$2-$3 $4:00" : "$1-$2-$3 $4:$5");
	}
}
