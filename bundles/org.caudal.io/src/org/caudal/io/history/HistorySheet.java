package org.caudal.io.history;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.FileException;
import org.caudal.io.internal.Messages;
import org.caudal.io.table.Cell;
import org.caudal.io.table.DateConvention;
import org.caudal.io.table.NumberConvention;
import org.caudal.io.table.Sheet;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

/** One sheet of a history, understood: its series, its columns of values and their units. */
final class HistorySheet {
	private static final int ROWS_NAMED = 8;

	private final Frame frame;
	private final Roles roles;
	private final DatedRows dated;
	private final SeriesNames names;

	HistorySheet(Frame frame, DateConvention dates) throws FileException {
		this.frame = frame;
		roles = new Roles(frame);
		dated = new DatedRows(frame, roles, dates);
		names = new SeriesNames(roles, dated.rows());
	}

	Frame frame() {
		return frame;
	}

	boolean hasValues() {
		return isHourly() || !roles.values().isEmpty();
	}

	boolean isHourly() {
		return roles.hourly().length > 0;
	}

	boolean marksEnds() {
		return dated.marksEnds();
	}

	List<String> seriesNames() {
		return names.rowsByName().keySet().stream().filter(name -> !name.isEmpty()).toList();
	}

	List<String> columnNames() {
		return roles.values().stream().map(frame::columnName).toList();
	}

	/** The column to take unasked: the only one, the one headed Value, or the first of several in different units. */
	Optional<String> obviousColumn() {
		List<String> all = columnNames();
		boolean unitsDiffer = all.stream().flatMap(name -> Unit.in(name).stream()).distinct().count() == all.size();
		return all.stream().filter(name -> Names.keyword(name).matches("valor|values?")).findFirst()
				.or(() -> all.stream().findFirst().filter(any -> all.size() == 1 || unitsDiffer));
	}

	Stream<Cell> numericCells() {
		int[] columns = isHourly() ? roles.hourly() : roles.values().stream().mapToInt(Integer::intValue).toArray();
		return cells(columns);
	}

	/** The rows of a series, or all of them for "". */
	List<DatedRows.Dated> rows(String series) {
		return names.rowsByName().entrySet().stream()
				.filter(each -> series.isEmpty() || Names.keyword(each.getKey()).equals(Names.keyword(series)))
				.flatMap(each -> each.getValue().stream()).toList();
	}

	/** The 24 hourly columns, or the one with a heading, or none. */
	int[] columns(String heading) {
		return isHourly() ? roles.hourly()
				: roles.values().stream()
						.filter(column -> Names.keyword(frame.columnName(column)).equals(Names.keyword(heading)))
						.limit(1).mapToInt(Integer::intValue).toArray();
	}

	/** Every unit that the sheet states for some rows and columns. A heading says more than a title. */
	List<Unit> units(List<DatedRows.Dated> rows, int[] columns) {
		List<Unit> stated = rows.stream().map(row -> row.line().cell(roles.unit()).text()).distinct()
				.flatMap(text -> Unit.in(text).stream()).toList();
		Stream<String> titles = frame.titles().stream().flatMap(line -> line.cells().stream()).map(Cell::text);
		return !stated.isEmpty() ? stated
				: Stream.concat(Stream.of(frame.heading(columns[0]), frame.rows().get(0).cell(columns[0]).text()),
						titles).flatMap(text -> Unit.in(text).stream()).findFirst()
						.or(() -> frame.sheet().delimited() ? Optional.empty() : Unit.ofXmMetric(frame.sheet().name()))
						.stream().toList();
	}

	/** Hands over each value of some rows and columns; NaN for a missing one. */
	void read(List<DatedRows.Dated> rows, int[] columns, NumberConvention file, Consumer<Reading> sink)
			throws FileException {
		NumberConvention convention = file.within(() -> cells(columns));
		for (DatedRows.Dated row : rows) {
			for (int i = 0; i < columns.length; i++) {
				LocalDateTime moment = isHourly() ? row.moment().truncatedTo(ChronoUnit.DAYS).plusHours(i)
						: row.moment();
				sink.accept(new Reading(moment, number(row.line(), columns[i], convention),
						row.line().cell(roles.version()).text(), frame, row.line(), columns[i]));
			}
		}
	}

	/** Sentences on the form that was recognised, and on what was left out. */
	List<String> describe(int[] columns) {
		List<String> notes = new ArrayList<>();
		String dates = frame.columnName(frame.dateColumn());
		notes.add(isHourly()
				? Messages.text("history.wide", frame.name(), dates, frame.columnName(columns[0]),
						frame.columnName(columns[columns.length - 1]))
				: Messages.text("history.long", frame.name(), dates, frame.columnName(columns[0])));
		List<String> unused = roles.others().stream()
				.filter(column -> column != columns[0] && !names.columns().contains(column)).map(frame::columnName)
				.toList();
		if (!unused.isEmpty()) {
			notes.add(Messages.text("history.columnsOut", brief(unused)));
		}
		List<Integer> rows = Stream.concat(frame.titles().stream().map(Sheet.Line::number), dated.leftOut().stream())
				.toList();
		if (!rows.isEmpty()) {
			notes.add(Messages.text("history.rowsOut", brief(rows)));
		}
		if (marksEnds()) {
			notes.add(Messages.text("history.ends"));
		}
		return notes;
	}

	private Stream<Cell> cells(int[] columns) {
		return dated.rows().stream().flatMap(row -> Arrays.stream(columns).mapToObj(row.line()::cell));
	}

	private double number(Sheet.Line line, int column, NumberConvention convention) throws FileException {
		Cell cell = line.cell(column);
		try {
			if (Roles.isMissing(cell)) {
				return Double.NaN;
			}
			if (cell.kind() == Cell.Kind.BROKEN) {
				throw new ValueException(Messages.text("cell.broken"));
			}
			return convention.readerFor(cell).read(StringUtils.stripEnd(cell.text(), "% "));
		} catch (ValueException e) {
			throw frame.fault(line, column, e.getMessage());
		}
	}

	private static String brief(List<?> items) {
		return items.stream().limit(ROWS_NAMED).map(Object::toString).collect(Collectors.joining(", "))
				+ (items.size() > ROWS_NAMED ? Messages.text("history.more", items.size() - ROWS_NAMED) : "");
	}
}
