package org.caudal.io.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.FileException;
import org.caudal.io.table.DateConvention;
import org.caudal.io.table.NumberConvention;
import org.caudal.io.table.Sheet;
import org.caudal.io.table.TableFiles;
import org.caudal.messages.Messages;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;

/** One or more files of history, read into memory, from which series are taken. Sheets and files join end to end. */
public final class HistoryFiles {
	private static final int FILES_NAMED = 4;

	private final Path firstFile;
	private final List<HistorySheet> sheets = new ArrayList<>();
	private final List<String> passedOver = new ArrayList<>();
	private final HistoryQuery scope;

	/** Takes the query's sheet, hints and column of dates, and recognises the form of each sheet. */
	public HistoryFiles(List<Path> files, HistoryQuery scope) throws FileException {
		this(files, scope, index -> {
			// Nobody is watching.
		});
	}

	/** The same, telling of each file by its index before it is read. The listener may throw, to stop the reading. */
	public HistoryFiles(List<Path> files, HistoryQuery scope, IntConsumer listener) throws FileException {
		firstFile = files.get(0);
		this.scope = scope;
		for (int i = 0; i < files.size(); i++) {
			listener.accept(i);
			add(files.get(i));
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

	/** The headings of the columns of dates, the one in use first. */
	public List<String> dateColumnNames() {
		return distinct(HistorySheet::dateNames);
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
		List<Sheet> wanted = all.stream()
				.filter(sheet -> scope.sheet().isEmpty() || Names.key(sheet.name()).equals(Names.key(scope.sheet())))
				.toList();
		List<Frame> frames = new ArrayList<>();
		for (Sheet sheet : wanted) {
			Layouts.frame(sheet, scope.overrides().dateColumn()).ifPresent(frames::add);
		}
		Optional<DateOrder> fileOrder = new DateConvention(
				frames.stream().filter(any -> frames.size() > 1).flatMap(Frame::dates), Optional::empty).provenOrder()
				.or(scope.hints()::dateOrder);
		List<Sheet> unused = new ArrayList<>(all);
		for (Frame frame : frames) {
			HistorySheet sheet = new HistorySheet(frame, new DateConvention(frame.dates(), () -> fileOrder));
			if (sheet.hasValues()) {
				sheets.add(sheet);
				unused.removeIf(each -> each.name().equals(frame.sheet().name()));
			}
		}
		List<String> names = unused.stream().map(Sheet::name).toList();
		if (unused.size() == all.size()) {
			throw new FileException(file, wanted.stream().max(Comparator.comparingInt(sheet -> sheet.lines().size()))
					.map(sheet -> Layouts.explain(sheet, scope.overrides().dateColumn()))
					.orElseGet(() -> all.isEmpty() ? Messages.text("history.blank")
							: Messages.text("history.noSheet", scope.sheet(), Names.suggestion(scope.sheet(), names))));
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
		return exactly(distinct(HistorySheet::numericNames), wanted)
				.or(() -> partly.stream().findFirst().filter(any -> partly.size() == 1))
				.orElseThrow(() -> new ValueException(
						Messages.text("history.noColumn", wanted, Names.suggestion(wanted, names))));
	}

	private History gather(String series, String column, HistoryQuery query) throws FileException, ValueException {
		Selection selection = new Selection(query, passedOver);
		if (sheets.stream().map(HistorySheet::isHourly).distinct().count() > 1) {
			throw new ValueException(Messages.text("history.unlike"));
		}
		for (HistorySheet sheet : sheets) {
			selection.add(sheet, series, column, numbersOf(sheet.frame()));
		}
		List<String> names = sheets.stream().map(sheet -> sheet.frame().sheet().file().getFileName().toString())
				.distinct().toList();
		String files = names.size() <= FILES_NAMED ? String.join(", ", names)
				: Messages.text("history.manyFiles", names.size(), names.get(0), names.get(names.size() - 1));
		return selection.history(
				Stream.of(files, series, column).filter(part -> !part.isEmpty()).collect(Collectors.joining(", ")));
	}

	private NumberConvention numbersOf(Frame frame) {
		return NumberConvention.of(
				() -> sheets.stream().filter(sheet -> sheet.frame().sheet().file().equals(frame.sheet().file()))
						.flatMap(HistorySheet::numericCells),
				scope.hints().decimalMark().or(() -> Markers.decimalMark(frame)));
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
