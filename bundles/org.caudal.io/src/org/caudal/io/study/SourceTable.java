package org.caudal.io.study;

import static org.caudal.model.CaudalPackage.Literals.PERIOD__START;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.DateConvention;
import org.caudal.io.table.Hints;
import org.caudal.io.table.NumberConvention;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.caudal.model.validation.Location;
import org.caudal.model.validation.Severity;

/** A sheet that holds one of a study's tables: its header, the rows under it, and the way to complain of them. */
final class SourceTable {
	private final StudyTable table;
	private final Sheet sheet;
	private final LoadedStudy result;
	private final Sheet.Line header;
	private final List<Sheet.Line> rows;
	private final Map<Integer, NumberConvention> conventions = new HashMap<>();
	private final Hints hints;
	private NumberConvention fileConvention;
	private DateConvention dates;

	/** Takes a sheet with at least one row. */
	SourceTable(StudyTable table, Sheet sheet, LoadedStudy result, Hints hints) {
		this.hints = hints;
		this.table = table;
		this.sheet = sheet;
		this.result = result;
		List<Sheet.Line> lines = sheet.lines();
		int first = Headers.position(table, sheet);
		header = lines.get(first);
		rows = lines.subList(first + 1, lines.size());
	}

	StudyTable table() {
		return table;
	}

	List<Sheet.Line> rows() {
		return rows;
	}

	String heading(int column) {
		return header.cell(column).text();
	}

	/** The columns that have a heading. */
	int[] columns() {
		return IntStream.range(0, header.cells().size()).filter(column -> !heading(column).isEmpty()).toArray();
	}

	/** The first column with one of Caudal's names, or -1. */
	int indexOf(String name) {
		return Arrays.stream(columns()).filter(column -> Names.keyword(heading(column)).equals(Names.keyword(name)))
				.findFirst().orElse(-1);
	}

	/** The cells that should hold numbers. */
	Stream<Cell> numericCells() {
		int[] numeric = Arrays.stream(columns()).filter(column -> Headers.holdsNumbers(table, heading(column)))
				.toArray();
		return rows.stream().flatMap(row -> Arrays.stream(numeric).mapToObj(row::cell));
	}

	void follow(NumberConvention study) {
		fileConvention = study.within(this::numericCells);
	}

	/** Complains of repeated and missing headings, and of rows that do not fit under them. */
	void checkShape() {
		Set<String> seen = new HashSet<>();
		int[] columns = columns();
		for (int column : columns) {
			String heading = heading(column);
			if (!seen.add(Column.named(table.rowType(), heading).map(Column::name).orElse(Names.key(heading)))) {
				rejectHeading(column, Messages.text("column.twice"));
			}
		}
		for (String required : Headers.required(table)) {
			if (indexOf(required) < 0) {
				reject(new Location(table.name(), header.number(), required, "", ""), Messages.text("column.missing"));
			}
		}
		int width = columns[columns.length - 1] + 1;
		rows.forEach(row -> checkWidth(row, width));
	}

	private void checkWidth(Sheet.Line row, int width) {
		if (sheet.delimited() && row.cells().size() < width) {
			reject(new Location(table.name(), row.number(), "", "", ""),
					Messages.text("row.short", row.cells().size(), width));
		}
		IntStream.range(0, row.cells().size())
				.filter(column -> heading(column).isEmpty() && !row.cell(column).isBlank()).findFirst()
				.ifPresent(column -> reject(new Location(table.name(), row.number(), Integer.toString(column + 1), "",
						row.cell(column).text()), Messages.text("row.long")));
	}

	/** Reads a cell as a value of a column; empty if it is blank. */
	Optional<Object> value(Sheet.Line row, int index, Column column) throws ValueException {
		Cell cell = usable(row.cell(index));
		if (column.feature() == PERIOD__START && !cell.isBlank()) {
			return Optional.of(dates(index).read(cell.text()));
		}
		return column.parse(cell.text(), result.study(), convention(index).readerFor(cell));
	}

	Hints hints() {
		return hints;
	}

	private DateConvention dates(int column) {
		if (dates == null) {
			Optional<DateOrder> order = new StartDates(this, column).order();
			dates = new DateConvention(rows.stream().map(row -> row.cell(column)), () -> order);
		}
		return dates;
	}

	void warn(Sheet.Line row, int column, String message) {
		result.add(new Finding(Severity.WARNING, sheet.file().toString(),
				origin(row, column, heading(column), "").location(), message));
	}

	/** Reads a cell as a number; NaN if it is blank. */
	double number(Sheet.Line row, int index) throws ValueException {
		Cell cell = usable(row.cell(index));
		return cell.isBlank() ? Double.NaN : convention(index).readerFor(cell).read(cell.text());
	}

	private static Cell usable(Cell cell) throws ValueException {
		if (cell.kind() == Cell.Kind.BROKEN) {
			throw new ValueException(Messages.text("cell.broken"));
		}
		return cell;
	}

	private NumberConvention convention(int column) {
		return conventions.computeIfAbsent(column,
				index -> fileConvention.within(() -> rows.stream().map(row -> row.cell(index))));
	}

	/** The place of a cell; the column is named as given if the table lacks it. */
	Origins.Origin origin(Sheet.Line row, int column, String columnName, String element) {
		return new Origins.Origin(sheet.file().toString(),
				new Location(table.name(), row.number(), columnName, element, row.cell(column).text()));
	}

	Origins.Origin headingOrigin(int column) {
		return origin(header, column, heading(column), "");
	}

	void reject(Sheet.Line row, int column, String element, String message) {
		reject(origin(row, column, heading(column), element).location(), message);
	}

	void rejectHeading(int column, String message) {
		reject(header, column, "", message);
	}

	void reject(Location location, String message) {
		result.addOneOfMany(new Finding(Severity.ERROR, sheet.file().toString(), location, message));
	}
}
