package org.caudal.io.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.Timestamps;

/** The two files in which OMIE, the Iberian market's operator, publishes a day. Neither heads its dates. */
final class OmieFiles {
	private static final int FEWEST_PERIODS = 23;

	private OmieFiles() {
	}

	/** Empty if the sheet is neither. */
	static Optional<Frame> frame(Sheet sheet) {
		return sheet.lines().get(0).cell(0).text().matches("MARGINALPD?[BI]C") ? marginalPrices(sheet)
				: dayReport(sheet);
	}

	/** Rows of year, month, day, period, Portugal's price and Spain's. */
	private static Optional<Frame> marginalPrices(Sheet sheet) {
		List<Sheet.Line> lines = new ArrayList<>(sheet.lines());
		lines.add(1, header(0, "Year", "Month", "Day", "Period", "Portugal (EUR/MWh)", "Spain (EUR/MWh)"));
		return SplitDates.frame(new Sheet(sheet.file(), sheet.name(), lines, sheet.delimited()), List.of());
	}

	/** A title with the date, a line that numbers the periods, and a row for each series. */
	private static Optional<Frame> dayReport(Sheet sheet) {
		List<Sheet.Line> lines = sheet.lines();
		List<String> dates = lines.get(0).cells().stream().map(Cell::text)
				.filter(text -> text.matches("\\d\\d/\\d\\d/\\d{4}")).toList();
		if (dates.size() != 1 || lines.size() < 3 || !numbersPeriods(lines.get(1))
				|| lines.stream().skip(2).anyMatch(line -> Stamp.of(line.cell(0).text()).isDate())) {
			return Optional.empty();
		}
		Cell date = Cell.of(DateOrder.DAY_FIRST.read(dates.get(0)).map(Timestamps::text).orElse(dates.get(0)));
		Sheet.Line periods = lines.get(1);
		List<Sheet.Line> rows = new ArrayList<>();
		for (Sheet.Line line : lines.subList(2, lines.size())) {
			Cell unit = Unit.in(line.cell(0).text()).isPresent() ? line.cell(0) : Cell.BLANK;
			for (int column = 1; column < Math.max(periods.cells().size(), line.cells().size()); column++) {
				if (!periods.cell(column).isBlank() || !line.cell(column).isBlank()) {
					rows.add(new Sheet.Line(line.number(),
							List.of(date, periods.cell(column), line.cell(0), unit, line.cell(column))));
				}
			}
		}
		return Optional.of(new Frame(sheet, lines.subList(0, 1),
				header(periods.number(), "Date", "Period", "Series", "Unit", "Value"), rows, 0, List.of(),
				List.of(Messages.text("history.dayReport"))));
	}

	private static boolean numbersPeriods(Sheet.Line line) {
		List<Cell> filled = line.cells().stream().filter(cell -> !cell.isBlank()).toList();
		return line.cell(0).isBlank() && filled.size() >= FEWEST_PERIODS
				&& filled.stream().allMatch(cell -> TimeOfDay.of(cell.text()).isPresent());
	}

	private static Sheet.Line header(int number, String... headings) {
		return new Sheet.Line(number, Stream.of(headings).map(Cell::of).toList());
	}
}
