package org.caudal.io.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.FileException;
import org.caudal.io.internal.Messages;
import org.caudal.io.table.Cell;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.Names;

/** What each column of a history's sheet is for, told by its heading and its content. */
final class Roles {
	static final int HOURS = 24;
	/** With this many hourly headings, the others are meant to be there. */
	private static final int FEWEST_HOURS = 12;
	private static final Pattern HOUR = Pattern
			.compile("(?:values?)?(?:h|hr|hora|hour|he|p|periodo)?(\\d\\d?)(?:h|[.,]0+|:00(?::00)?)?");
	private static final Pattern NAME_HEADING = Pattern.compile("id|.*(nombre|name|codigo|code|recurso|planta?|agente?|"
			+ "embalse|reservoir|river|mercado|market|variable|series?).*|rio");
	private static final Set<String> MISSING = Set.of("", "na", "n/a", "n.a.", "nd", "n/d", "n.d.", "s/d", "nan",
			"null", "none", "#n/a", "#n/d", "–", "—");

	private final Frame frame;
	private final List<Integer> free;
	private final int[] hourly;
	private final int time;
	private final int version;
	private final int unit;
	private final List<Integer> values;
	private final List<Integer> labels;

	Roles(Frame frame) throws FileException {
		this.frame = frame;
		free = new ArrayList<>(IntStream.range(0, frame.width())
				.filter(column -> column != frame.dateColumn()
						&& !(frame.heading(column).isEmpty() && frame.cells(column).allMatch(Cell::isBlank)))
				.boxed().toList());
		boolean headless = frame.header().cells().isEmpty();
		hourly = headless && free.size() == HOURS ? free.stream().mapToInt(Integer::intValue).toArray() : findHours();
		Arrays.stream(hourly).boxed().forEach(free::remove);
		time = hourly.length > 0 ? -1 : take("hora|hour|time|hr|h|he|periodo?");
		version = take("version.*");
		unit = take("unidad.*|units?");
		List<Integer> named = free.stream().filter(column -> headless || !frame.heading(column).isEmpty()).toList();
		values = hourly.length > 0 ? List.of() : named.stream().filter(this::holdsValues).toList();
		labels = named.stream().filter(column -> !holdsValues(column)).toList();
	}

	/** The 24 columns of a day's hours in order, or none. */
	int[] hourly() {
		return hourly.clone();
	}

	/** The column of the time of day, or -1. */
	int time() {
		return time;
	}

	/** The column of settlement versions, or -1. */
	int version() {
		return version;
	}

	/** The column of units, or -1. */
	int unit() {
		return unit;
	}

	/** The columns that could be the values, where there are no hourly ones. */
	List<Integer> values() {
		return values;
	}

	/** The columns that could tell one series from another. */
	List<Integer> labels() {
		return labels;
	}

	/** Every column that is not for the date, the time, the version or the unit. */
	List<Integer> others() {
		return List.copyOf(free);
	}

	boolean namesSeries(int column) {
		return NAME_HEADING.matcher(Names.keyword(frame.heading(column))).matches();
	}

	static boolean isMissing(Cell cell) {
		return cell.isBlank() || !Character.isDigit(cell.text().charAt(cell.text().length() - 1))
				&& MISSING.contains(Names.key(cell.text()).replaceFirst("^-+$", ""));
	}

	static boolean isNumber(Cell cell) {
		String text = StringUtils.stripEnd(cell.text(), "% ");
		return !Double.isNaN(DecimalMark.POINT.read(text)) || !Double.isNaN(DecimalMark.COMMA.read(text));
	}

	/** The hour that text such as 7, H07 or 7:00 names, or -1. */
	static int hourIn(String text) {
		Matcher hour = HOUR.matcher(Names.keyword(text));
		int seconds = DateText.secondOfDay(text).orElse(-1);
		return hour.matches() ? Integer.parseInt(hour.group(1)) : seconds % 3600 == 0 ? seconds / 3600 : -1;
	}

	private int[] findHours() throws FileException {
		List<Integer> columns = free.stream().filter(column -> hourIn(frame.heading(column)) >= 0)
				.sorted(Comparator.comparingInt(column -> hourIn(frame.heading(column)))).toList();
		if (columns.size() < FEWEST_HOURS) {
			return new int[0];
		}
		List<Integer> hours = columns.stream().map(column -> hourIn(frame.heading(column))).toList();
		if (hours.get(0) > 1 || !hours.equals(IntStream.range(hours.get(0), hours.get(0) + HOURS).boxed().toList())) {
			throw frame.fault(frame.header(), -1, Messages.text("history.hours", hours.size()));
		}
		return columns.stream().mapToInt(Integer::intValue).toArray();
	}

	private int take(String headings) {
		Optional<Integer> found = free.stream().filter(column -> Names.keyword(frame.heading(column)).matches(headings))
				.findFirst();
		found.ifPresent(free::remove);
		return found.orElse(-1);
	}

	/** Codes and the parts of a date are numbers too, but not values. */
	private boolean holdsValues(int column) {
		if (Names.keyword(frame.heading(column)).matches("id|cod(igo|e).*|.*code|ano|year|mes|month|dia|day")) {
			return false;
		}
		List<Cell> sample = frame.cells(column).filter(cell -> !isMissing(cell)).limit(200).toList();
		return 2 * sample.stream().filter(cell -> cell.kind() == Cell.Kind.BROKEN || isNumber(cell)).count() >= sample
				.size() && !(sample.isEmpty() && Unit.in(frame.heading(column)).isEmpty());
	}
}
