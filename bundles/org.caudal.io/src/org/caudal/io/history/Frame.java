package org.caudal.io.history;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.poi.ss.util.CellReference;
import org.caudal.io.FileException;
import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Timestamps;
import org.caudal.model.validation.Location;

/**
 * Where the history is in a sheet.
 *
 * @param sheet the sheet
 * @param titles the lines above the data, other than the header
 * @param header the headings; it has no cells if the sheet has none
 * @param rows the lines from the first date on
 * @param dateColumn the column of the dates
 */
record Frame(Sheet sheet, List<Sheet.Line> titles, Sheet.Line header, List<Sheet.Line> rows, int dateColumn) {

	private static final int SAMPLED_LINES = 60;
	private static final Pattern DATE_HEADING = Pattern.compile("(fecha|date|timestamp).*|dia|day|mes|month|time");
	/** A date that has lost its format: a spreadsheet's count of days, from 1927 to 2118. */
	private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}([.,]\\d+)?");

	/** Empty if the sheet has no column of dates. */
	static Optional<Frame> find(Sheet sheet) {
		List<Sheet.Line> top = sheet.lines().subList(0, Math.min(SAMPLED_LINES, sheet.lines().size()));
		int width = top.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
		return IntStream.range(0, width).boxed().filter(column -> dates(top, column).findAny().isPresent())
				.max(Comparator.<Integer, Boolean>comparing(column -> isHeaded(top, column))
						.thenComparingLong(column -> dates(top, column).count()))
				.map(column -> at(sheet, top, column));
	}

	private static Frame at(Sheet sheet, List<Sheet.Line> top, int column) {
		// A title may have a date of its own, so the data begin after the heading of the dates if there is one.
		int heading = IntStream.range(0, top.size())
				.filter(i -> isDateHeading(top.get(i).cell(column)) && dates(top, column).anyMatch(row -> row > i))
				.boxed().max(Comparator.comparingLong(i -> filled(top.get(i)))).orElse(-1);
		int first = dates(top, column).filter(row -> row > heading).findFirst().orElseThrow();
		int header = heading >= 0 ? heading
				: IntStream.range(0, first).map(i -> first - 1 - i).boxed().filter(i -> filled(top.get(i)) > 1)
						.max(Comparator.comparingLong(i -> filled(top.get(i)))).orElse(-1);
		return new Frame(sheet, top.subList(0, header < 0 ? first : header),
				header < 0 ? new Sheet.Line(0, List.of()) : top.get(header),
				sheet.lines().subList(header < 0 ? first : header + 1, sheet.lines().size()), column);
	}

	private static IntStream dates(List<Sheet.Line> lines, int column) {
		boolean headed = isHeaded(lines, column);
		return IntStream.range(0, lines.size()).filter(i -> {
			String text = lines.get(i).cell(column).text();
			return DateText.of(text).isPresent() || headed && SERIAL.matcher(text).matches();
		});
	}

	private static boolean isHeaded(List<Sheet.Line> lines, int column) {
		return lines.stream().anyMatch(line -> isDateHeading(line.cell(column)));
	}

	private static boolean isDateHeading(Cell cell) {
		return DATE_HEADING.matcher(Names.keyword(cell.text())).matches();
	}

	private static long filled(Sheet.Line line) {
		return line.cells().stream().filter(cell -> !cell.isBlank()).count();
	}

	/** The text of a row's date. */
	String date(Sheet.Line row) {
		String text = row.cell(dateColumn).text();
		return SERIAL.matcher(text).matches() ? Timestamps.text(LocalDate.of(1899, 12, 30).atStartOfDay()
				.plusMinutes(Math.round(Double.parseDouble(text.replace(',', '.')) * 1440))) : text;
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

	FileException fault(Sheet.Line row, int column, String message) {
		Location place = new Location(sheet.delimited() ? "" : sheet.name(), row.number(),
				column < 0 ? "" : columnName(column), "", row.cell(column).text());
		return new FileException(sheet.file(), place + ": " + message);
	}
}
