package org.caudal.io.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;

/**
 * The header of a matrix, across which one part of the date runs. A column that is absent is -1.
 *
 * @param line its cells
 * @param axis the part that runs across
 * @param across that part for each column of values, in order
 * @param year the column of the year
 * @param month the column of the month
 * @param day the column of the day
 */
record CalendarHeader(Sheet.Line line, Headings axis, Map<Integer, Integer> across, int year, int month, int day) {
	static final int MONTHS = 12;

	private static final int FEWEST_MONTHS = 3;
	private static final int FEWEST_DAYS = 28;
	private static final int MOST_DAYS = 31;

	static Optional<CalendarHeader> of(Sheet.Line line) {
		int year = DateParts.column(line, Headings.YEAR).orElse(-1);
		int month = DateParts.column(line, Headings.MONTH).orElse(-1);
		int day = DateParts.column(line, Headings.DAY).orElse(-1);
		Map<Integer, Integer> named = parts(line, DateParts::monthNamed);
		if (named.size() >= FEWEST_MONTHS && isRun(named, MONTHS)) {
			return Optional.of(new CalendarHeader(line, Headings.MONTH, named, year, -1, day));
		}
		return numbered(line, year, month, day);
	}

	/** The header that a table of a year and twelve numbers would have. */
	static CalendarHeader implied() {
		return of(new Sheet.Line(0, List.of("Year Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ")).stream()
				.map(Cell::of).toList())).orElseThrow();
	}

	static boolean isWaterYear(String heading) {
		return Headings.words(heading).stream().anyMatch(word -> word.matches("water|hidrologico"));
	}

	/** The same header, with the years found in a row if no heading names them. */
	CalendarHeader withYearsOf(Sheet.Line row) {
		if (axis != Headings.MONTH || year >= 0 || day >= 0) {
			return this;
		}
		int found = IntStream.range(0, first()).filter(column -> DateParts.year(row.cell(column).text()) > 0).max()
				.orElse(-1);
		return new CalendarHeader(line, axis, across, found, month, day);
	}

	/** Whether the months run past December, as a water year's do. */
	boolean wraps() {
		return axis == Headings.MONTH && across.get(last()) < across.get(first());
	}

	int first() {
		return across.keySet().iterator().next();
	}

	int last() {
		return across.keySet().stream().reduce((earlier, later) -> later).orElseThrow();
	}

	/** The columns that are no part of the date, and have no values. */
	IntStream others() {
		return IntStream.range(0, line.cells().size()).filter(column -> !across.containsKey(column) && column != year
				&& column != month && column != day && !line.cell(column).isBlank());
	}

	private static Optional<CalendarHeader> numbered(Sheet.Line line, int year, int month, int day) {
		if (year < 0) {
			Map<Integer, Integer> years = parts(line, DateParts::year);
			return Optional.of(new CalendarHeader(line, Headings.YEAR, years, -1, month, day))
					.filter(any -> month >= 0 && years.size() > 1);
		}
		Map<Integer, Integer> numbers = parts(line,
				text -> DateParts.number(text.replaceFirst("(?i)^(d|d[ií]a|day|m|mes|month)[ _]?(?=\\d)", "")));
		boolean days = month >= 0 && day < 0 && numbers.size() >= FEWEST_DAYS && numbers.size() <= MOST_DAYS;
		boolean months = month < 0 && numbers.size() == MONTHS;
		return days && isRun(numbers, MOST_DAYS) || months && isRun(numbers, MONTHS)
				? Optional.of(new CalendarHeader(line, days ? Headings.DAY : Headings.MONTH, numbers, year, month, day))
				: Optional.empty();
	}

	private static Map<Integer, Integer> parts(Sheet.Line line, ToIntFunction<String> reader) {
		Map<Integer, Integer> parts = new LinkedHashMap<>();
		IntStream.range(0, line.cells().size())
				.forEach(column -> parts.put(column, reader.applyAsInt(line.cell(column).text())));
		parts.values().removeIf(part -> part == 0);
		return parts;
	}

	private static boolean isRun(Map<Integer, Integer> parts, int cycle) {
		List<Integer> values = List.copyOf(parts.values());
		return values.size() <= cycle && values.get(0) <= cycle
				&& IntStream.range(1, values.size()).allMatch(i -> values.get(i) == values.get(i - 1) % cycle + 1);
	}
}
