package org.caudal.io.history;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.apache.poi.ss.util.CellReference;
import org.caudal.io.FileException;
import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.validation.Location;

/**
 * Where the history is in a sheet. Whatever the sheet's layout, these rows have their dates in one column.
 *
 * @param sheet the sheet
 * @param titles the lines that are neither the header nor among the rows
 * @param header the headings; it has no cells if the sheet has none
 * @param rows the lines below the header
 * @param dateColumn the column of the dates
 * @param otherDates the other columns that hold dates
 * @param notes what was done to bring the sheet to this form
 */
record Frame(Sheet sheet, List<Sheet.Line> titles, Sheet.Line header, List<Sheet.Line> rows, int dateColumn,
		List<Integer> otherDates, List<String> notes) {

	/** The frame of a sheet that has a column of dates, among others. */
	static Frame of(Sheet sheet, DateColumn dates, List<DateColumn> all) {
		List<Sheet.Line> lines = sheet.lines();
		boolean headed = dates.header() >= 0;
		List<Sheet.Line> rows = lines.subList(headed ? dates.header() + 1 : dates.first(), lines.size());
		return new Frame(sheet, lines.subList(0, headed ? dates.header() : dates.first()),
				headed ? lines.get(dates.header()) : new Sheet.Line(0, List.of()),
				NumericDates.spelled(rows, dates.index(), sheet.from1904()), dates.index(),
				all.stream().filter(other -> other != dates && other.header() == dates.header()).map(DateColumn::index)
						.toList(),
				List.of());
	}

	/** The text of a line's cells, one after another. */
	static String text(Sheet.Line line) {
		return line.cells().stream().map(Cell::text).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
	}

	Stamp stamp(Sheet.Line row) {
		return Stamp.of(row.cell(dateColumn).text());
	}

	/** The dates, without their zones and the ends of their intervals. */
	Stream<Cell> dates() {
		return cells(dateColumn).map(Cell::text).distinct().map(text -> Cell.of(Stamp.of(text).text()));
	}

	int width() {
		return Math.max(header.cells().size(), rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
	}

	String heading(int column) {
		return header.cell(column).text();
	}

	/** Its heading, or else its letter as a spreadsheet shows it. */
	String columnName(int column) {
		return heading(column).isEmpty() ? CellReference.convertNumToColString(column) : heading(column);
	}

	Stream<Cell> cells(int column) {
		return rows.stream().map(row -> row.cell(column));
	}

	/** The file's name, with the worksheet's if it has one. */
	String name() {
		return sheet.file().getFileName()
				+ (sheet.delimited() || sheet.name().isEmpty() ? "" : " [" + sheet.name() + "]");
	}

	/** In text, a lost or stray separator puts values under the wrong headings. */
	void checkWidth(Sheet.Line line) throws FileException {
		List<Cell> headings = (header.cells().isEmpty() ? rows.get(0) : header).cells();
		if (!sheet.delimited() || line.cells().size() == headings.size()) {
			return;
		}
		for (int column = headings.size(); column < line.cells().size(); column++) {
			if (!line.cell(column).isBlank()) {
				throw fault(line, column, Messages.text("row.long"));
			}
		}
		// ENTSO-E ends its header with the name of the area, such as BZN|FR, which heads nothing.
		if (headings.stream().skip(line.cells().size()).anyMatch(heading -> !heading.text().matches("|\\w+\\|.*"))) {
			throw fault(line, -1, Messages.text("row.short", line.cells().size(), headings.size()));
		}
	}

	FileException fault(Sheet.Line row, int column, String message) {
		Location place = new Location(sheet.delimited() ? "" : sheet.name(), row.number(),
				column < 0 ? "" : columnName(column), "", row.cell(column).text());
		return new FileException(sheet.file(), place + ": " + message);
	}
}
