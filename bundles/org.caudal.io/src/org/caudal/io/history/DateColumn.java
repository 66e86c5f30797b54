package org.caudal.io.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.apache.poi.ss.util.CellReference;
import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;

/**
 * A column that holds dates, which may or may not be those of the values.
 *
 * @param index its place
 * @param heading its heading, or ""
 * @param header the place of the header among the sheet's lines, or -1
 * @param first the place of its first date
 * @param count its dates in the top of the sheet
 * @param isUtc whether its heading or its first date says that it is in UTC
 */
record DateColumn(int index, String heading, int header, int first, long count, boolean isUtc) {

	/** Every column of dates, the likeliest to be that of the values first. */
	static List<DateColumn> in(Sheet sheet) {
		List<Sheet.Line> top = Layouts.top(sheet);
		int width = top.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
		List<DateColumn> all = IntStream.range(0, width).boxed().flatMap(column -> at(top, column).stream()).toList();
		if (all.size() < 2) {
			return all;
		}
		long most = all.stream().mapToLong(DateColumn::count).max().orElseThrow();
		long[] variety = new long[width];
		all.forEach(column -> variety[column.index] = sheet.lines().stream().skip(column.first)
				.map(line -> line.cell(column.index).text()).distinct().count());
		Predicate<DateColumn> coarse = column -> all.stream()
				.anyMatch(other -> !other.isSide() && variety[other.index] >= 2 * variety[column.index]
						&& (other.isUtc() == column.isUtc() || !column.hasHoursBeside(top)));
		return all.stream()
				.sorted(Comparator.<DateColumn, Boolean>comparing(column -> 2 * column.count < most)
						.thenComparing(DateColumn::isSide).thenComparing(coarse::test).thenComparing(DateColumn::isUtc)
						.thenComparing(column -> Headings.END.matches(column.heading))
						.thenComparing(column -> !Headings.PLAIN_DATE.matches(column.heading))
						.thenComparing(column -> !namesDates(column.heading)).thenComparing(column -> -column.count))
				.toList();
	}

	/** Its heading, or else its letter as a spreadsheet shows it. */
	String name() {
		return heading.isEmpty() ? CellReference.convertNumToColString(index) : heading;
	}

	/** Whether it tells when something was published or installed. */
	boolean isSide() {
		return Headings.isSideDate(heading);
	}

	private boolean hasHoursBeside(List<Sheet.Line> top) {
		return header >= 0 && IntStream.range(0, top.get(header).cells().size())
				.anyMatch(column -> Headings.HOUR.matches(top.get(header).cell(column).text())
						&& TimeOfDay.of(top.get(first).cell(column).text()).isPresent());
	}

	private static Optional<DateColumn> at(List<Sheet.Line> top, int column) {
		boolean numbersToo = top.stream().anyMatch(line -> Headings.DATE.matches(line.cell(column).text()));
		List<Integer> dates = IntStream.range(0, top.size()).filter(i -> {
			String text = top.get(i).cell(column).text();
			return !top.get(i).isComment() && (Stamp.of(text).isDate() || numbersToo && NumericDates.mayBeOne(text));
		}).boxed().toList();
		if (dates.isEmpty()) {
			return Optional.empty();
		}
		// A title may have a date of its own, so the data begin after the heading of the dates if there is one.
		int heading = IntStream.range(0, dates.get(dates.size() - 1))
				.filter(i -> namesDates(top.get(i).cell(column).text()) && filled(top.get(i)) > 1
						&& top.get(i).cells().stream().noneMatch(cell -> Stamp.of(cell.text()).isDate()))
				.boxed().max(Comparator.comparingLong(i -> filled(top.get(i)))).orElse(-1);
		int first = dates.stream().filter(row -> row > heading).findFirst().orElseThrow();
		int header = heading >= 0 ? heading : headerAbove(top, first, column);
		String name = header < 0 ? "" : top.get(header).cell(column).text();
		return Optional.of(new DateColumn(column, name, header, first, dates.stream().filter(i -> i >= first).count(),
				Headings.UTC.matches(name) || Stamp.isUtc(Stamp.of(top.get(first).cell(column).text()).zone())));
	}

	/** The fullest line, and the nearest of those. A line of units is the header only if there is no other. */
	private static int headerAbove(List<Sheet.Line> top, int first, int column) {
		return IntStream.range(0, first).map(i -> first - 1 - i).boxed()
				.filter(i -> filled(top.get(i)) > 1 || i == first - 1 && top.get(i).cell(column).isBlank()
						&& top.get(i).cells().size() == top.get(first).cells().size())
				.filter(i -> !top.get(i).isComment() || top.get(i).cells().size() == top.get(first).cells().size())
				.max(Comparator.<Integer>comparingLong(i -> filled(top.get(i)) + (top.get(i).cell(column).isBlank()
						? 1 : 0)).thenComparing(i -> !isUnits(top.get(i), column)))
				.orElse(-1);
	}

	private static boolean isUnits(Sheet.Line line, int dateColumn) {
		return IntStream.range(0, line.cells().size()).filter(column -> column != dateColumn)
				.mapToObj(column -> line.cell(column).text())
				.allMatch(text -> text.matches("|\\d+[sdn]") || !text.contains(" ") && Unit.in(text).isPresent());
	}

	private static boolean namesDates(String text) {
		return !text.isEmpty() && !Character.isDigit(text.charAt(0))
				&& (Headings.DATE.matches(text) || Headings.MOMENT.matches(text));
	}

	private static long filled(Sheet.Line line) {
		return line.cells().stream().filter(Predicate.not(Cell::isBlank)).count();
	}
}
