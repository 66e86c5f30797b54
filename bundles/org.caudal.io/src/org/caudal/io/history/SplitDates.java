package org.caudal.io.history;

import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;

/**
 * Joins dates that are split over columns into the column of the year. A column that is absent is -1.
 *
 * @param year the column of the year
 * @param month that of the month
 * @param day that of the day of the month; or of the year, if there is no month
 */
record SplitDates(int year, int month, int day) {

	/** Empty if no header names the parts of a date, or if the same header has whole dates too. */
	static Optional<Frame> frame(Sheet sheet, List<DateColumn> whole) {
		List<Sheet.Line> top = Layouts.top(sheet);
		for (int i = 0; i < top.size(); i++) {
			int header = i;
			Optional<SplitDates> parts = of(top.get(header));
			if (parts.isPresent()) {
				List<DateColumn> beside = whole.stream().filter(column -> column.header() == header).toList();
				return parts.filter(any -> beside.stream().allMatch(DateColumn::isSide))
						.map(found -> found.join(sheet, header, beside));
			}
		}
		return Optional.empty();
	}

	/** A year and one value in each row. Wider tables are not taken, since their columns may be months in disguise. */
	static Optional<Frame> yearly(Sheet sheet) {
		List<Sheet.Line> top = Layouts.top(sheet);
		boolean narrow = top.stream().filter(line -> !line.isComment())
				.allMatch(line -> line.cells().stream().filter(cell -> !cell.isBlank()).count() <= 2);
		for (int i = 0; narrow && i + 2 < top.size(); i++) {
			int year = DateParts.column(top.get(i), Headings.YEAR).orElse(-1);
			if (year >= 0 && DateParts.year(top.get(i + 1).cell(year).text()) > 0
					&& !CalendarHeader.isWaterYear(top.get(i).cell(year).text())) {
				return Optional.of(new SplitDates(year, -1, -1).join(sheet, i, List.of()));
			}
		}
		return Optional.empty();
	}

	private static Optional<SplitDates> of(Sheet.Line header) {
		int year = DateParts.column(header, Headings.YEAR).orElse(-1);
		int month = DateParts.column(header, Headings.MONTH).orElse(-1);
		int day = DateParts.column(header, month < 0 ? Headings.DAY_OF_YEAR : Headings.DAY).orElse(-1);
		// A water year begins in the calendar year before or after its own, as each agency pleases.
		return year < 0 || month < 0 && day < 0 || CalendarHeader.isWaterYear(header.cell(year).text())
				? Optional.empty()
				: Optional.of(new SplitDates(year, month, day));
	}

	private Frame join(Sheet sheet, int header, List<DateColumn> others) {
		List<Sheet.Line> lines = sheet.lines();
		Sheet.Line headings = lines.get(header);
		String name = IntStream.of(year, month, day).filter(column -> column >= 0)
				.mapToObj(column -> headings.cell(column).text()).collect(Collectors.joining(" + "));
		return new Frame(sheet, lines.subList(0, header), joined(headings, Cell.of(name)),
				lines.stream().skip(header + 1L).map(line -> joined(line, date(line))).toList(), year,
				others.stream().map(DateColumn::index).toList(), List.of());
	}

	private Cell date(Sheet.Line line) {
		String yearText = line.cell(year).text();
		int number = DateParts.spansTwoYears(yearText) ? 0 : DateParts.year(yearText);
		int ofMonth = month < 0 ? 1 : DateParts.month(line.cell(month).text());
		int ofDay = day < 0 ? 1 : DateParts.number(line.cell(day).text());
		if (number == 0 || ofMonth == 0 || ofDay == 0) {
			// Totals say so in one of these cells; anything else is refused as a date.
			return IntStream.of(year, month, day).mapToObj(line::cell)
					.filter(cell -> Headings.SUMMARY.matches(cell.text())).findFirst().orElse(line.cell(year));
		}
		return month < 0 && ofDay <= Year.of(number).length() ? Cell.of(Year.of(number).atDay(ofDay).toString())
				: DateParts.date(number, ofMonth, ofDay);
	}

	private Sheet.Line joined(Sheet.Line line, Cell date) {
		return line.with(year, date).with(month, Cell.BLANK).with(day, Cell.BLANK);
	}
}
