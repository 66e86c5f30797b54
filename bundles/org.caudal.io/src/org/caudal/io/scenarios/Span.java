package org.caudal.io.scenarios;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;

import org.caudal.io.history.History;

/**
 * A stretch of time.
 *
 * @param from its beginning
 * @param to the moment after it
 */
record Span(LocalDateTime from, LocalDateTime to) {
	/** From this length on, a period follows the calendar when it is moved to another year. */
	private static final int CALENDAR_DAYS = 28;

	/** The time that lies within all of some histories; it ends before it begins if there is none. */
	static Span sharedBy(List<History> histories) {
		return new Span(Collections.max(histories.stream().map(History::start).toList()),
				Collections.min(histories.stream().map(History::end).toList()));
	}

	Span shifted(long amount, ChronoUnit unit) {
		LocalDateTime start = from.plus(amount, unit);
		return new Span(start,
				days() >= CALENDAR_DAYS ? to.plus(amount, unit) : start.plus(Duration.between(from, to)));
	}

	long days() {
		return ChronoUnit.DAYS.between(from, to);
	}
}
