package org.caudal.io.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.FileException;
import org.caudal.io.table.Cell;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.Names;

/** What each column of a history's sheet is for, told by its heading and its content. A role that is absent is -1. */
final class Roles {
	private static final int SAMPLED_CELLS = 200;

	private final Frame frame;
	private final List<Integer> free;
	private final Optional<DayColumns> hourly;
	private final int time;
	private final int withinHour;
	private final int version;
	private final int unit;
	private final int currency;
	private final List<Integer> numeric;
	private final List<Integer> values;
	private final List<Integer> labels;

	Roles(Frame frame) throws FileException {
		this.frame = frame;
		free = new ArrayList<>(IntStream.range(0, frame.width())
				.filter(column -> column != frame.dateColumn() && !frame.otherDates().contains(column)
						&& !(frame.heading(column).isEmpty() && frame.cells(column).allMatch(Cell::isBlank)))
				.boxed().toList());
		hourly = DayColumns.among(frame, free);
		hourly.ifPresent(found -> free.removeAll(found.columns()));
		List<Integer> times = hourly.isPresent() ? List.of() : free.stream().filter(this::holdsTimes).toList();
		time = times.stream().min(timeOrder()).orElse(-1);
		free.remove(Integer.valueOf(time));
		withinHour = time < 0 ? -1
				: take(heading -> Headings.MINUTE.matches(heading) || Headings.PART_OF_HOUR.matches(heading), true);
		int run = take(heading -> Names.keyword(heading).startsWith("version"), false);
		version = run >= 0 ? run
				: frame.otherDates().stream().filter(column -> Headings.PUBLICATION.matches(frame.heading(column)))
						.findFirst().orElse(-1);
		unit = take(Roles::isUnitHeading, false);
		currency = take(heading -> Names.keyword(heading).matches("currency|moneda"), false);
		List<Integer> named = free.stream().filter(column -> !times.contains(column)
				&& (frame.header().cells().isEmpty() || !frame.heading(column).isEmpty())).toList();
		numeric = hourly.isPresent() ? List.of() : named.stream().filter(this::holdsNumbers).toList();
		values = measures();
		labels = named.stream().filter(column -> !values.contains(column) && !isRemark(column)
				&& (hourly.isEmpty() || !holdsNumbers(column) || isCode(column))).toList();
	}

	/** The columns of a day's hours, if a row holds a day. */
	Optional<DayColumns> hourly() {
		return hourly;
	}

	/** The column of the time of day. */
	int time() {
		return time;
	}

	/** The column of the minutes, or of the numbered parts of an hour. */
	int withinHour() {
		return withinHour;
	}

	/** The column of settlement versions, or else of the dates of publication. */
	int version() {
		return version;
	}

	/** The column of units. */
	int unit() {
		return unit;
	}

	/** The column of currencies. */
	int currency() {
		return currency;
	}

	/** The columns that could be the values, where there are no hourly ones. */
	List<Integer> values() {
		return values;
	}

	/** The same with the codes, coordinates and flags, which are read only if they are asked for by name. */
	List<Integer> numeric() {
		return numeric;
	}

	/** The columns that could tell one series from another. */
	List<Integer> labels() {
		return labels;
	}

	/** Every column that is not for a date, the time, the version or the unit. */
	List<Integer> others() {
		return List.copyOf(free);
	}

	boolean namesSeries(int column) {
		return Headings.NAME.matches(frame.heading(column));
	}

	static boolean isUnitHeading(String heading) {
		return Names.keyword(heading).matches("unidad.*|units?|unitofmeasure");
	}

	static boolean isNumber(Cell cell) {
		String text = StringUtils.stripEnd(cell.text(), "% ");
		return !Double.isNaN(DecimalMark.POINT.read(text)) || !Double.isNaN(DecimalMark.COMMA.read(text));
	}

	/** A time on the clock needs no heading to be known. A number does. */
	private boolean holdsTimes(int column) {
		List<Cell> sample = sample(column);
		boolean headed = Headings.HOUR.matches(frame.heading(column));
		return sample.isEmpty() ? headed
				: 2 * sample.stream().flatMap(cell -> TimeOfDay.of(cell.text()).stream())
						.filter(found -> headed || !found.numbered()).count() > sample.size();
	}

	/** The same zone as the dates comes first, and a start before an end. */
	private Comparator<Integer> timeOrder() {
		boolean utc = Headings.UTC.matches(frame.heading(frame.dateColumn()));
		return Comparator.<Integer, Boolean>comparing(column -> Headings.UTC.matches(frame.heading(column)) != utc)
				.thenComparing(column -> sample(column).stream().allMatch(Roles::isNumber))
				.thenComparing(column -> Headings.END.matches(frame.heading(column)));
	}

	private int take(Predicate<String> heading, boolean wholeNumbers) {
		Optional<Integer> found = free.stream().filter(column -> heading.test(frame.heading(column))
				&& (!wholeNumbers || column <= time + 2 && sample(column).stream()
						.allMatch(cell -> cell.text().matches("\\d\\d?|\\D+"))))
				.findFirst();
		found.ifPresent(free::remove);
		return found.orElse(-1);
	}

	/** A long whole number that never changes, beside one that does, is a station's. */
	private List<Integer> measures() {
		List<Integer> likely = numeric.stream().filter(column -> !isCode(column) && !isRemark(column)).toList();
		List<Integer> varying = likely.stream().filter(column -> hasUnit(column) || sample(column).size() < 2
				|| !sample(column).get(0).text().matches("\\d{6,}") || frame.cells(column).filter(Roles::isNumber)
						.distinct().limit(2).count() > 1)
				.toList();
		return varying.isEmpty() ? likely : varying;
	}

	private boolean isCode(int column) {
		return !hasUnit(column) && Headings.CODE.matches(frame.heading(column));
	}

	private boolean isRemark(int column) {
		return !hasUnit(column) && List.of(Headings.REMARK, Headings.YEAR, Headings.DAY, Headings.DAY_OF_YEAR)
				.stream().anyMatch(kind -> kind.matches(frame.heading(column)))
				|| Names.keyword(frame.heading(column)).matches("mes|month")
				|| column < frame.dateColumn() && Headings.same(frame.heading(column), "index");
	}

	private boolean hasUnit(int column) {
		return Unit.in(frame.heading(column)).isPresent();
	}

	private boolean holdsNumbers(int column) {
		List<Cell> sample = sample(column);
		return 2 * sample.stream().filter(cell -> cell.kind() == Cell.Kind.BROKEN || isNumber(cell)).count() >= sample
				.size() && (!sample.isEmpty() || hasUnit(column));
	}

	/** The first cells that say something, from the rows that look dated. */
	private List<Cell> sample(int column) {
		return frame.rows().stream().filter(row -> !Markers.isMissing(row.cell(column)) && !row.isComment())
				.dropWhile(row -> !frame.stamp(row).isDate()).map(row -> row.cell(column)).limit(SAMPLED_CELLS)
				.toList();
	}
}
