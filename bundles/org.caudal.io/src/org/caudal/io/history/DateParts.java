package org.caudal.io.history;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;
import org.caudal.model.schema.DateText;

/** Years, months and days that stand in cells of their own. Each is 0 where a cell is none. */
final class DateParts {
	/** 2001, or the water year 2001-02; a mark may follow. */
	private static final Pattern YEAR = Pattern
			.compile("((?:18|19|20|21)\\d\\d)(?:[.,]0|( ?[-/] ?(?:\\d\\d){1,2}))?(?: ?\\*+| ?\\(\\w\\))?");
	private static final Pattern SMALL = Pattern.compile("(\\d{1,3})(?:[.,]0)?");
	/** NOAA's running seasons, each of which stands for its middle month. */
	private static final List<String> SEASONS = List.of("DJF", "JFM", "FMA", "MAM", "AMJ", "MJJ", "JJA", "JAS", "ASO",
			"SON", "OND", "NDJ");

	private DateParts() {
	}

	static int year(String text) {
		Matcher year = YEAR.matcher(text);
		return year.matches() && (year.group(2) == null || spansTwoYears(text)) ? Integer.parseInt(year.group(1)) : 0;
	}

	static boolean spansTwoYears(String text) {
		Matcher year = YEAR.matcher(text);
		return year.matches() && year.group(2) != null
				&& Integer.parseInt(year.group(2).replaceAll("\\D", "")) % 100 == (Integer.parseInt(year.group(1)) + 1)
						% 100;
	}

	/** A month by its number or its name. */
	static int month(String text) {
		int number = number(text);
		return number > 0 ? number : monthNamed(text);
	}

	/** The month that one of the words names, as in Ene or Q_JAN. */
	static int monthNamed(String text) {
		if (text.isEmpty() || Character.isDigit(text.charAt(0)) || DateText.of(text).isPresent()) {
			return 0;
		}
		int[] months = Headings.words(text).stream().mapToInt(DateText::month).filter(month -> month > 0).toArray();
		return months.length == 1 ? months[0] : SEASONS.indexOf(text) + 1;
	}

	static int number(String text) {
		Matcher number = SMALL.matcher(text);
		return number.matches() ? Integer.parseInt(number.group(1)) : 0;
	}

	/** The first column with a kind of heading. */
	static OptionalInt column(Sheet.Line header, Headings kind) {
		return IntStream.range(0, header.cells().size()).filter(column -> kind.matches(header.cell(column).text()))
				.findFirst();
	}

	/** The date, even an impossible one, which is refused when it is read. */
	static Cell date(int year, int month, int day) {
		return new Cell(Cell.Kind.DATE, String.format(Locale.ROOT, "%d-%02d-%02d", year, month, day));
	}
}
