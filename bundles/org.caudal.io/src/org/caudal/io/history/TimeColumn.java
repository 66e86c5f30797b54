package org.caudal.io.history;

import static org.caudal.io.history.TimeOfDay.HOUR_SECONDS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

import org.caudal.io.FileException;
import org.caudal.io.history.DatedRows.Dated;
import org.caudal.messages.Messages;

/** The times of day that stand in a column beside the dates. */
final class TimeColumn {
	private final Frame frame;
	private final Roles roles;
	private final List<Dated> days;
	private final Map<String, TimeOfDay> times = new HashMap<>();
	private final Map<LocalDate, Integer> highest = new HashMap<>();
	private final DayParts parts;

	private TimeColumn(Frame frame, Roles roles, List<Dated> days) throws FileException {
		this.frame = frame;
		this.roles = roles;
		this.days = days;
		for (Dated row : days) {
			String text = row.line().cell(column()).text();
			if (!times.containsKey(text)) {
				times.put(text, TimeOfDay.of(text).orElseThrow(() -> notATime(row)));
			}
			highest.merge(row.moment().toLocalDate(), times.get(text).amount(), Math::max);
		}
		// CAISO keeps the ordinary numbers on a day of 25 hours.
		parts = new DayParts(times.values(), Headings.same(frame.heading(column()), "OPR_HR"));
	}

	/** Empty if there is no such column, or if it adds nothing: the dates have their own times, or do not repeat. */
	static Optional<TimeColumn> of(Frame frame, Roles roles, List<Dated> rows) throws FileException {
		if (roles.time() < 0 || rows.stream().allMatch(row -> Markers.isMissing(row.line().cell(roles.time())))) {
			return Optional.empty();
		}
		long days = rows.stream().map(row -> row.moment().toLocalDate()).distinct().count();
		boolean counts = rows.stream().allMatch(row -> Roles.isNumber(row.line().cell(roles.time())));
		boolean oneADay = days == rows.size() && days > 2 && counts;
		return oneADay || rows.stream().map(Dated::moment).distinct().count() > days ? Optional.empty()
				: Optional.of(new TimeColumn(frame, roles, rows));
	}

	int column() {
		return roles.time();
	}

	Optional<StampRule> rule() {
		return parts.rule();
	}

	/** The rows, each at its time. */
	List<Dated> rows() throws FileException {
		IntSummaryStatistics within = days.stream().mapToInt(this::withinHour).summaryStatistics();
		boolean minutes = Headings.MINUTE.matches(frame.heading(roles.withinHour()));
		int perHour = within.getMax() > 4 ? 12 : 4;
		boolean ends = rule().filter(rule -> rule.stamps() == Stamps.END).isPresent()
				|| Headings.END.matches(frame.heading(column()));
		List<Dated> rows = new ArrayList<>();
		for (Dated row : days) {
			LocalDate day = row.moment().toLocalDate();
			TimeOfDay time = times.get(row.line().cell(column()).text());
			OptionalInt seconds = parts.seconds(day, time, highest.get(day));
			int extra = 0;
			if (minutes && time.numbered()) {
				extra = 60 * withinHour(row);
			} else if (!minutes && within.getMax() > 1 && within.getMax() <= perHour) {
				extra = (withinHour(row) - (ends ? perHour : 1)) * HOUR_SECONDS / perHour;
			}
			rows.add(row.at(day.atStartOfDay().plusSeconds(seconds.orElseThrow(() -> notATime(row)) + extra)));
		}
		return rows;
	}

	private int withinHour(Dated row) {
		return roles.withinHour() < 0 ? 0 : DateParts.number(row.line().cell(roles.withinHour()).text());
	}

	private FileException notATime(Dated row) {
		return frame.fault(row.line(), column(), Messages.text("history.time"));
	}
}
