package org.caudal.io.history;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The hours that come twice, or not at all, in the power markets that change their clocks. */
final class ClockChanges {
	/** One zone for each rule, since a file seldom says where it is from. */
	private static final List<String> ZONES = List.of("Europe/Madrid", "Europe/London", "Europe/Helsinki",
			"America/New_York", "America/Mexico_City", "America/Santiago", "America/Sao_Paulo", "America/Asuncion",
			"Australia/Sydney", "Pacific/Auckland");
	private static final int LAST_HOUR_OF_CHANGE = 4;

	private ClockChanges() {
	}

	/** Whether some market's clocks showed this time twice. */
	static boolean cameTwice(LocalDateTime moment) {
		return at(moment, ZONES).anyMatch(ZoneOffsetTransition::isOverlap);
	}

	/** Whether some market's clocks skipped this time. */
	static boolean neverCame(LocalDateTime moment) {
		return at(moment, ZONES).anyMatch(ZoneOffsetTransition::isGap);
	}

	/**
	 * The hour at which clocks changed on a day, in the markets that number the parts of their days: Britain by half
	 * hours, and central Europe and North America otherwise.
	 */
	static OptionalInt hourOfChange(LocalDate day, boolean back, boolean halfHours) {
		List<String> zones = List.of(halfHours ? "Europe/London" : "Europe/Madrid", "America/New_York");
		return IntStream.range(0, LAST_HOUR_OF_CHANGE)
				.filter(hour -> at(day.atTime(hour, 0), zones).anyMatch(change -> change.isOverlap() == back))
				.findFirst();
	}

	private static Stream<ZoneOffsetTransition> at(LocalDateTime moment, List<String> zones) {
		boolean weekendNight = moment.plusHours(1).getDayOfWeek() == DayOfWeek.SUNDAY
				&& moment.plusHours(1).getHour() <= LAST_HOUR_OF_CHANGE;
		return !weekendNight ? Stream.empty()
				: zones.stream().map(zone -> ZoneId.of(zone).getRules().getTransition(moment)).filter(Objects::nonNull);
	}
}
