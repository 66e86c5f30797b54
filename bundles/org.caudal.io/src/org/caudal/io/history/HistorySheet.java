package org.caudal.io.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.FileException;
import org.caudal.io.history.DatedRows.Dated;
import org.caudal.io.table.Cell;
import org.caudal.io.table.DateConvention;
import org.caudal.io.table.NumberConvention;
import org.caudal.io.table.Sheet;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

/** One sheet of a history, understood: its series, its columns of values and their units. */
final class HistorySheet {
	private final Frame frame;
	private final Roles roles;
	private final DatedRows dated;
	private final SeriesNames names;

	HistorySheet(Frame frame, DateConvention dates) throws FileException {
		this.frame = frame;
		roles = new Roles(frame);
		dated = new DatedRows(frame, roles, dates);
		names = new SeriesNames(frame, roles, dated.rows());
	}

	Frame frame() {
		return frame;
	}

	boolean hasValues() {
		return !dated.rows().isEmpty() && (isHourly() || !roles.values().isEmpty());
	}

	boolean isHourly() {
		return roles.hourly().isPresent();
	}

	List<String> seriesNames() {
		return names.rowsByName().keySet().stream().filter(name -> !name.isEmpty()).toList();
	}

	List<String> columnNames() {
		return roles.values().stream().map(frame::columnName).toList();
	}

	/** Every column of numbers, with the codes and flags. */
	List<String> numericNames() {
		return roles.numeric().stream().map(frame::columnName).toList();
	}

	/** The columns of dates, the one in use first. */
	List<String> dateNames() {
		return Stream.concat(Stream.of(frame.dateColumn()), frame.otherDates().stream()).map(frame::columnName)
				.toList();
	}

	/** The column to take unasked: the only one, the one headed Value, or the first of several in different units. */
	Optional<String> obviousColumn() {
		List<String> all = columnNames();
		boolean unitsDiffer = all.stream().flatMap(name -> Unit.in(name).stream()).distinct().count() == all.size();
		return all.stream().filter(name -> Names.keyword(name).matches("valor(observado)?|values?")).findFirst()
				.or(() -> all.stream().findFirst().filter(any -> all.size() == 1 || unitsDiffer));
	}

	Stream<Cell> numericCells() {
		return cells(roles.hourly().map(DayColumns::columns).orElse(roles.values()));
	}

	/** The rows of a series, or all of them for "". */
	List<Dated> rows(String series) {
		return names.rowsByName().entrySet().stream()
				.filter(each -> series.isEmpty() || Headings.same(each.getKey(), series))
				.flatMap(each -> each.getValue().stream()).toList();
	}

	/** The hourly columns, or the one with a heading, or none. */
	List<Integer> columns(String heading) {
		return roles.hourly().map(DayColumns::columns).orElseGet(() -> roles.numeric().stream()
				.filter(column -> Headings.same(frame.columnName(column), heading)).limit(1).toList());
	}

	/** Every unit that the sheet states for some rows and columns. */
	List<Unit> units(List<Dated> rows, List<Integer> columns) {
		return new StatedUnits(frame, roles, dated.rows().get(0).line()).of(rows, columns.get(0));
	}

	/** Each value of some rows and columns; NaN for a missing one. */
	List<Reading> read(List<Dated> rows, List<Integer> columns, NumberConvention file, Markers markers)
			throws FileException {
		NumberConvention convention = file.within(() -> cells(columns));
		List<Reading> readings = new ArrayList<>();
		for (Dated row : rows) {
			Sheet.Line line = row.line();
			LocalDate day = row.moment().toLocalDate();
			int highest = roles.hourly().map(hours -> hours.highest(line)).orElse(0);
			for (int column : columns) {
				OptionalInt seconds = isHourly() ? roles.hourly().get().seconds(day, column, highest)
						: OptionalInt.of(row.moment().toLocalTime().toSecondOfDay());
				if (seconds.isPresent() && !isUnusedSpare(line, column, day)) {
					readings.add(new Reading(day.atStartOfDay().plusSeconds(seconds.getAsInt()), row.zone(),
							number(line, column, convention, markers), line.cell(roles.version()).text(), frame, line,
							column));
				} else if (!Markers.isFiller(line.cell(column))) {
					throw frame.fault(line, column, Messages.text("history.time"));
				}
			}
		}
		return readings;
	}

	/** Some readings, with what the sheet says of their stamps. */
	Alignment.Part part(List<Reading> readings) {
		return new Alignment.Part(readings, roles.hourly().map(DayColumns::rule).or(dated::rule), dated.isTimed());
	}

	/** A clause on the form that was recognised. */
	String form(List<Integer> columns) {
		String dates = frame.columnName(frame.dateColumn());
		String first = frame.columnName(columns.get(0));
		if (isHourly()) {
			return Messages.text("history.wide", dates, first, frame.columnName(columns.get(columns.size() - 1)));
		}
		if (!frame.notes().isEmpty()) {
			return frame.notes().get(0);
		}
		return dated.hasTimeColumn() ? Messages.text("history.timed", dates, frame.columnName(roles.time()), first)
				: Messages.text("history.long", dates, first);
	}

	/** Sentences on the columns that were left out. */
	List<String> remarks(List<Integer> columns) {
		List<String> notes = new ArrayList<>(frame.notes().stream().skip(1).toList());
		if (!frame.otherDates().isEmpty()) {
			notes.add(Messages.text("history.otherDates",
					Notes.brief(frame.otherDates().stream().map(frame::columnName).toList())));
		}
		List<String> unused = roles.others().stream()
				.filter(column -> !columns.contains(column) && !names.columns().contains(column))
				.map(frame::columnName).toList();
		if (!unused.isEmpty()) {
			notes.add(Messages.text("history.columnsOut", Notes.brief(unused)));
		}
		return notes;
	}

	List<Integer> rowsLeftOut() {
		return Stream.concat(frame.titles().stream().map(Sheet.Line::number), dated.leftOut().stream()).toList();
	}

	/** The second of the columns 3A and 3B is blank or 0 on all but one day of the year. */
	private boolean isUnusedSpare(Sheet.Line line, int column, LocalDate day) {
		return roles.hourly().filter(hours -> hours.isSpare(column)).isPresent() && Markers.isFiller(line.cell(column))
				&& ClockChanges.hourOfChange(day, true, false).isEmpty();
	}

	private Stream<Cell> cells(List<Integer> columns) {
		return dated.rows().stream().flatMap(row -> columns.stream().map(row.line()::cell));
	}

	private double number(Sheet.Line line, int column, NumberConvention convention, Markers markers)
			throws FileException {
		Cell cell = line.cell(column);
		if (markers.marks(cell)) {
			return Double.NaN;
		}
		if (cell.kind() == Cell.Kind.BROKEN) {
			throw frame.fault(line, column, Messages.text("cell.broken"));
		}
		try {
			return convention.readerFor(cell).read(StringUtils.stripEnd(cell.text(), "% "));
		} catch (ValueException e) {
			throw frame.fault(line, column,
					cell.text().matches("\\D*") ? Messages.text("history.word") : e.getMessage());
		}
	}
}
