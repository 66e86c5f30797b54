package org.caudal.io.history;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

import org.apache.commons.math3.util.ArithmeticUtils;
import org.caudal.messages.Messages;

/**
 * The time from one value of a history to the next.
 *
 * @param amount how many units
 * @param unit minutes, or months for a step of the calendar
 */
public record Step(long amount, ChronoUnit unit) {
	/** One hour. */
	public static final Step HOUR = minutes(60);
	/** One day. */
	public static final Step DAY = minutes(1440);
	/** One calendar month. */
	public static final Step MONTH = new Step(1, ChronoUnit.MONTHS);
	static final Step YEAR = new Step(12, ChronoUnit.MONTHS);
	private static final Step WEEK = minutes(7 * 1440);
	private static final int HALF_DAY_HOURS = 12;
	private static final int MID_MONTH = 15;

	static Step minutes(long amount) {
		return new Step(amount, ChronoUnit.MINUTES);
	}

	/**
	 * The step of distinct moments in order. Gaps between dates are missing days, unless all are weeks, months or
	 * years.
	 */
	static Step of(List<LocalDateTime> stamps) {
		List<LocalDateTime> moments = isOneADay(stamps)
				? stamps.stream().map(stamp -> stamp.truncatedTo(ChronoUnit.DAYS)).toList()
				: stamps;
		long common = 0;
		for (int i = 1; i < moments.size(); i++) {
			common = ArithmeticUtils.gcd(common, ChronoUnit.MINUTES.between(moments.get(i - 1), moments.get(i)));
		}
		if (common % DAY.amount != 0) {
			return minutes(ArithmeticUtils.gcd(common, DAY.amount));
		}
		if (isOneAMonth(moments)) {
			return moments.stream().allMatch(day -> day.getDayOfYear() == 1) ? YEAR : MONTH;
		}
		return moments.size() > 2 && common == WEEK.amount ? WEEK : DAY;
	}

	/** A gauge that is read daily is not always read at the same hour. */
	private static boolean isOneADay(List<LocalDateTime> moments) {
		return IntStream.range(1, moments.size())
				.allMatch(i -> ChronoUnit.HOURS.between(moments.get(i - 1), moments.get(i)) >= HALF_DAY_HOURS
						&& !moments.get(i - 1).toLocalDate().equals(moments.get(i).toLocalDate()));
	}

	/** On the first day, the last, or about the middle. */
	private static boolean isOneAMonth(List<LocalDateTime> days) {
		return days.size() > 1 && (days.stream().allMatch(day -> day.getDayOfMonth() == 1)
				|| days.stream().allMatch(day -> day.plusDays(1).getDayOfMonth() == 1)
				|| days.stream().allMatch(day -> Math.abs(day.getDayOfMonth() - MID_MONTH) <= 1)
						&& days.stream().map(YearMonth::from).distinct().count() == days.size());
	}

	boolean isWithinDay() {
		return unit == ChronoUnit.MINUTES && amount < DAY.amount;
	}

	/** The moment some steps after another. */
	public LocalDateTime after(LocalDateTime start, long steps) {
		return start.plus(amount * steps, unit);
	}

	/** The whole steps from one moment to a later one. */
	long between(LocalDateTime start, LocalDateTime moment) {
		return unit.between(start, moment) / amount;
	}

	/** Its usual length. */
	public Duration duration() {
		return unit.getDuration().multipliedBy(amount);
	}

	/** In ISO 8601, such as PT1H or P1M. */
	public String iso() {
		if (unit == ChronoUnit.MONTHS) {
			return equals(YEAR) ? "P1Y" : "P1M";
		}
		return amount % DAY.amount == 0 ? "P" + amount / DAY.amount + "D" : duration().toString();
	}

	@Override
	public String toString() {
		return switch (iso()) {
		case "PT1H" -> Messages.text("step.hour");
		case "P1D" -> Messages.text("step.day");
		case "P7D" -> Messages.text("step.week");
		case "P1M" -> Messages.text("step.month");
		case "P1Y" -> Messages.text("step.year");
		default -> Messages.text("step.minutes", amount);
		};
	}
}
