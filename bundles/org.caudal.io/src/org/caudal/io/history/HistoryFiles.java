package org.caudal.io.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.internal.Messages;
import org.caudal.io.table.DateConvention;
import org.caudal.io.table.NumberConvention;
import org.caudal.io.table.Sheet;
import org.caudal.io.table.TableFiles;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

/** One or more files of history, read into memory, from which series are taken. Sheets and files join end to end. */
public final class HistoryFiles {
	private final Path firstFile;
	private final List<HistorySheet> sheets = new ArrayList<>();
	private final List<String> passedOver = new ArrayList<>();
	private final HistoryQuery scope;

	/** Takes the query's sheet and hints, and recognises the form of each sheet. */
	public HistoryFiles(List<Path> files, HistoryQuery scope) throws FileException {
		firstFile = files.get(0);
		this.scope = scope;
		for (Path file : files) {
			add(file);
		}
	}

	/** The series that a query names in some files. */
	public static History read(List<Path> files, HistoryQuery query) throws FileException {
		return new HistoryFiles(files, query).select(query);
	}

	/** The worksheets that hold a history. */
	public List<String> sheetNames() {
		return sheets.stream().map(sheet -> sheet.frame().sheet()).filter(sheet -> !sheet.delimited()).map(Sheet::name)
				.distinct().toList();
	}

	/** The rivers, plants or agents that rows are for. */
	public List<String> seriesNames() {
		return distinct(HistorySheet::seriesNames);
	}

	/** The headings of the columns of values; none where a row holds a day's hours. */
	public List<String> columnNames() {
		return distinct(HistorySheet::columnNames);
	}

	/** Takes one series. */
	public History select(HistoryQuery query) throws FileException {
		try {
			boolean selectsColumn = query.column().isEmpty() && exactly(seriesNames(), query.series()).isEmpty()
					&& exactly(columnNames(), query.series()).isPresent();
			String series = series(selectsColumn ? "" : query.series(),
					query.column().isEmpty() && seriesNames().size() <= 1);
			return gather(series, column(selectsColumn ? query.series() : query.column()), query);
		} catch (ValueException e) {
			throw new FileException(firstFile, e.getMessage());
		}
	}

	private void add(Path file) throws FileException {
		List<Sheet> all = TableFiles.read(file).stream().filter(sheet -> !sheet.lines().isEmpty()).toList();
		List<Frame> frames = all.stream()
				.filter(sheet -> scope.sheet().isEmpty() || Names.key(sheet.name()).equals(Names.key(scope.sheet())))
				.flatMap(sheet -> Frame.find(sheet).stream()).toList();
		Optional<DateOrder> fileOrder = new DateConvention(
				frames.stream().filter(any -> frames.size() > 1).flatMap(frame -> frame.cells(frame.dateColumn())),
				Optional::empty).provenOrder().or(scope.hints()::dateOrder);
		List<Sheet> unused = new ArrayList<>(all);
		for (Frame frame : frames) {
			HistorySheet sheet = new HistorySheet(frame,
					new DateConvention(frame.cells(frame.dateColumn()), () -> fileOrder));
			if (sheet.hasValues()) {
				sheets.add(sheet);
				unused.removeIf(each -> each == frame.sheet());
			}
		}
		List<String> names = unused.stream().map(Sheet::name).toList();
		if (unused.size() == all.size()) {
			throw new FileException(file, scope.sheet().isEmpty() ? Messages.text("history.none")
					: Messages.text("history.noSheet", scope.sheet(), Names.suggestion(scope.sheet(), names)));
		}
		passedOver.addAll(names);
	}

	private String series(String wanted, boolean orColumn) throws FileException, ValueException {
		List<String> names = seriesNames();
		if (wanted.isEmpty()) {
			if (names.size() > 1) {
				throw new ChoiceNeededException(firstFile, names);
			}
			return "";
		}
		List<String> known = Stream.concat(names.stream(), orColumn ? columnNames().stream() : Stream.empty()).toList();
		return exactly(names, wanted)
				.orElseThrow(() -> new ValueException(known.isEmpty() ? Messages.text("history.single")
						: Messages.text("history.noSeries", wanted, Names.suggestion(wanted, known))));
	}

	private String column(String wanted) throws FileException, ValueException {
		List<String> names = columnNames();
		if (wanted.isEmpty()) {
			Optional<String> obvious = sheets.stream().filter(sheet -> !sheet.isHourly()).findFirst()
					.map(HistorySheet::obviousColumn).orElse(Optional.of(""));
			if (obvious.isEmpty() && seriesNames().size() > 1) {
				throw new ValueException(Messages.text("history.columns", String.join(", ", names)));
			}
			return obvious.orElseThrow(() -> new ChoiceNeededException(firstFile, names));
		}
		List<String> partly = names.stream().filter(name -> Names.keyword(name).contains(Names.keyword(wanted)))
				.toList();
		return exactly(names, wanted).or(() -> partly.stream().findFirst().filter(any -> partly.size() == 1))
				.orElseThrow(() -> new ValueException(
						Messages.text("history.noColumn", wanted, Names.suggestion(wanted, names))));
	}

	private History gather(String series, String column, HistoryQuery query) throws FileException, ValueException {
		List<Reading> readings = new ArrayList<>();
		Set<Unit> units = new LinkedHashSet<>();
		List<String> notes = new ArrayList<>();
		List<String> unused = new ArrayList<>(passedOver);
		Set<Boolean> marksEnds = new HashSet<>();
		for (HistorySheet sheet : sheets) {
			List<DatedRows.Dated> rows = sheet.rows(series);
			int[] columns = sheet.columns(column);
			if (rows.isEmpty() || columns.length == 0) {
				unused.add(sheet.frame().name());
			} else {
				sheet.read(rows, columns, numbersOf(sheet.frame().sheet().file()), readings::add);
				units.addAll(sheet.units(rows, columns));
				notes.addAll(sheet.describe(columns));
				marksEnds.add(sheet.marksEnds());
			}
		}
		if (units.size() > 1 || sheets.stream().map(HistorySheet::isHourly).distinct().count() > 1
				|| marksEnds.size() > 1) {
			throw new ValueException(Messages.text("history.unlike"));
		}
		Timeline timeline = new Timeline(readings);
		History bare = timeline.between(query.begin(), query.end(), marksEnds.contains(true))
				.orElseThrow(() -> new ValueException(Messages.text("history.empty")));
		notes.addAll(timeline.notes());
		if (!unused.isEmpty()) {
			notes.add(Messages.text("history.sheetsOut", String.join(", ", unused)));
		}
		String files = sheets.stream().map(sheet -> sheet.frame().sheet().file().getFileName().toString()).distinct()
				.collect(Collectors.joining(", "));
		return new History(bare.start(), bare.step(), bare.values(),
				query.unit().isEmpty() ? units.stream().findFirst() : Optional.of(Unit.parse(query.unit())),
				Stream.of(files, series, column).filter(part -> !part.isEmpty()).collect(Collectors.joining(", ")),
				notes);
	}

	private NumberConvention numbersOf(Path file) {
		return NumberConvention.of(() -> sheets.stream().filter(sheet -> sheet.frame().sheet().file().equals(file))
				.flatMap(HistorySheet::numericCells), scope.hints().decimalMark());
	}

	private List<String> distinct(Function<HistorySheet, List<String>> names) {
		Set<String> seen = new HashSet<>();
		return sheets.stream().flatMap(sheet -> names.apply(sheet).stream())
				.filter(name -> seen.add(Names.keyword(name))).toList();
	}

	private static Optional<String> exactly(List<String> names, String wanted) {
		return names.stream().filter(name -> Names.keyword(name).equals(Names.keyword(wanted))).findFirst();
	}
}
