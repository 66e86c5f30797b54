package org.caudal.io.history;

import java.time.LocalDateTime;
import java.util.stream.Stream;

import org.caudal.io.table.DateConvention;
import org.caudal.io.table.Hints;
import org.caudal.model.schema.ValueException;

/**
 * What to take from history files. A part that is "" is left to the files.
 *
 * @param sheet the worksheet
 * @param series the river, plant or agent; or the heading of a column of values
 * @param column the column of values
 * @param unit the unit, in place of the files' own
 * @param from the first year, month or day
 * @param to the last year, month or day
 * @param hints how to read what could be read in two ways
 * @param overrides what to take in place of what would be worked out
 */
public record HistoryQuery(String sheet, String series, String column, String unit, String from, String to,
		Hints hints, Overrides overrides) {

	/** Leaves everything to the files. */
	public static final HistoryQuery ALL = new HistoryQuery("", "", "", "", "", "", Hints.NONE, Overrides.NONE);

	/** Leaves all else to the files. */
	public static HistoryQuery with(Hints hints) {
		return new HistoryQuery("", "", "", "", "", "", hints, Overrides.NONE);
	}

	/** The same dates and hints, for other files. */
	public HistoryQuery datesOnly() {
		return new HistoryQuery("", "", "", "", from, to, hints, Overrides.NONE);
	}

	/** The same query in another unit. */
	public HistoryQuery withUnit(String text) {
		return new HistoryQuery(sheet, series, column, text, from, to, hints, overrides);
	}

	/** The same query for another series. */
	public HistoryQuery select(String name) {
		return new HistoryQuery(sheet, name, column, unit, from, to, hints, overrides);
	}

	/** The same query for another column. */
	public HistoryQuery selectColumn(String heading) {
		return new HistoryQuery(sheet, series, heading, unit, from, to, hints, overrides);
	}

	LocalDateTime begin() throws ValueException {
		return from.isEmpty() ? LocalDateTime.MIN : moment("--from", from);
	}

	/** The moment after all that is wanted. */
	LocalDateTime end() throws ValueException {
		if (to.isEmpty()) {
			return LocalDateTime.MAX;
		}
		LocalDateTime last = moment("--to", to);
		if (to.matches("\\d{4}")) {
			return last.plusYears(1);
		}
		if (to.matches("\\w+[-/ ]\\w+")) {
			return last.plusMonths(1);
		}
		return to.contains(":") ? last.plusSeconds(1) : last.plusDays(1);
	}

	private LocalDateTime moment(String option, String text) throws ValueException {
		try {
			return new DateConvention(Stream.empty(), hints::dateOrder)
					.read(text.matches("\\d{4}") ? text + "-01" : text);
		} catch (ValueException e) {
			throw new ValueException(option + " " + text + ": " + e.getMessage());
		}
	}
}
