package org.caudal.io.history;

import static org.caudal.io.history.TimeOfDay.DAY_SECONDS;
import static org.caudal.io.history.TimeOfDay.HOUR_SECONDS;

import java.time.LocalDate;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** How a sheet divides its days, told from all the times that it names: by the clock, or into numbered parts. */
final class DayParts {
	/** Above any count of five minutes in a day, so such a number is a time without its colon. */
	private static final int MOST_PARTS = 300;

	private final Collection<TimeOfDay> times;
	private final IntSummaryStatistics numbers;
	private final boolean colonless;
	private final int partSeconds;
	private final boolean extraHourIsLast;

	/** Takes whether the hour that comes twice is numbered 25, in place of pushing the later hours up by one. */
	DayParts(Collection<TimeOfDay> times, boolean extraHourIsLast) {
		this.times = times;
		this.extraHourIsLast = extraHourIsLast;
		numbers = times.stream().filter(TimeOfDay::numbered).mapToInt(TimeOfDay::amount).summaryStatistics();
		colonless = numbers.getMax() > MOST_PARTS || numbers.getMax() >= 100
				&& times.stream().allMatch(time -> time.amount() % 5 == 0);
		partSeconds = IntStream.of(1800, 900, 300)
				.filter(seconds -> Math.abs((long) numbers.getMax() * seconds - DAY_SECONDS) <= HOUR_SECONDS)
				.findFirst().orElse(HOUR_SECONDS);
	}

	/** What the times themselves show that they stand for. */
	Optional<StampRule> rule() {
		if (times.stream().allMatch(TimeOfDay::interval)) {
			return Optional.of(StampRule.INTERVALS);
		}
		if (countsFromOne()) {
			return Optional.of(StampRule.because(Stamps.END, "fromOne"));
		}
		return times.stream().anyMatch(time -> plainSeconds(time) == DAY_SECONDS)
				? Optional.of(StampRule.because(Stamps.END, "endOfDay"))
				: Optional.empty();
	}

	/** Whether the times cover a day evenly, once each, but for the hour that a change of the clock adds. */
	boolean isWholeDay() {
		List<Integer> seconds = times.stream().map(this::plainSeconds).filter(second -> second <= DAY_SECONDS)
				.distinct().sorted().toList();
		int spacing = DAY_SECONDS / Math.max(1, seconds.size());
		long spare = times.stream().filter(time -> time.marked() || isExtra(time)).count();
		return times.size() - seconds.size() <= spare
				&& times.stream().allMatch(time -> plainSeconds(time) <= DAY_SECONDS + HOUR_SECONDS)
				&& IntStream.of(0, 1).anyMatch(first -> IntStream.range(0, seconds.size())
						.allMatch(i -> seconds.get(i) == (first + i) * spacing));
	}

	/** Whether it is numbered past the end of an ordinary day. */
	boolean isExtra(TimeOfDay time) {
		return countsFromOne() && plainSeconds(time) > DAY_SECONDS;
	}

	/**
	 * The seconds from midnight that the clock showed; empty if the day has no such time. Takes the day's highest
	 * number, which tells a day of 23 or 25 hours.
	 */
	OptionalInt seconds(LocalDate day, TimeOfDay time, int highest) {
		int seconds = plainSeconds(time);
		int surplus = time.numbered() && countsFromOne() ? highest * partSeconds - DAY_SECONDS : 0;
		OptionalInt change = Math.abs(surplus) == HOUR_SECONDS
				? ClockChanges.hourOfChange(day, surplus > 0, partSeconds == 1800)
				: OptionalInt.empty();
		if (change.isPresent()) {
			int at = change.getAsInt() * HOUR_SECONDS;
			if (surplus > 0 && extraHourIsLast) {
				seconds = seconds > DAY_SECONDS ? seconds - DAY_SECONDS + at : seconds;
			} else if (seconds > at + Math.max(0, surplus)) {
				seconds -= surplus;
			}
		}
		return seconds <= DAY_SECONDS ? OptionalInt.of(seconds) : OptionalInt.empty();
	}

	private boolean countsFromOne() {
		return !colonless && numbers.getMin() == 1;
	}

	private int plainSeconds(TimeOfDay time) {
		if (!time.numbered()) {
			return time.amount();
		}
		if (colonless) {
			return time.amount() % 100 >= 60 ? Integer.MAX_VALUE
					: time.amount() / 100 * HOUR_SECONDS + time.amount() % 100 * 60;
		}
		return time.amount() * partSeconds;
	}
}
