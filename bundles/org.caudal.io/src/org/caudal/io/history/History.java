package org.caudal.io.history;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.caudal.model.Numbers;

/**
 * One series over time.
 *
 * @param start when the first value's step begins
 * @param step the time from one value to the next
 * @param values a value for every step; blank where it is missing
 * @param unit its unit, if the file or the user gave it
 * @param origin the files and the series that it came from
 * @param notes what was understood and what was left out
 */
public record History(LocalDateTime start, Step step, Numbers values, Optional<Unit> unit, String origin,
		List<String> notes) {

	/** A mean counts only if the history has values for this share of its time. */
	public static final double LEAST_COVER = 0.75;

	/** When a value's step begins. */
	public LocalDateTime time(int index) {
		return step.after(start, index);
	}

	/** When the last step ends. */
	public LocalDateTime end() {
		return time(values.size());
	}

	/** The values that are not missing. */
	public DoubleStream present() {
		return values.stream().filter(value -> !Double.isNaN(value));
	}

	/** The number of steps that have no value. */
	public long missing() {
		return values.size() - present().count();
	}

	/** The day of the first value. */
	public LocalDate first() {
		return dayOfValue(IntStream.range(0, values.size()));
	}

	/** The day of the last value. */
	public LocalDate last() {
		return dayOfValue(IntStream.iterate(values.size() - 1, i -> i - 1));
	}

	/** The beginnings of the first few stretches that have no values, each with its length in steps. */
	public SortedMap<LocalDateTime, Integer> gaps(int most) {
		SortedMap<LocalDateTime, Integer> gaps = new TreeMap<>();
		for (int i = 0; i < values.size() && gaps.size() < most; i++) {
			int from = i;
			while (i < values.size() && values.isBlank(i)) {
				i++;
			}
			if (i > from) {
				gaps.put(time(from), i - from);
			}
		}
		return gaps;
	}

	/** The mean over a stretch of time, weighted by time; NaN if too much of it is missing or it lies outside. */
	public double mean(LocalDateTime from, LocalDateTime to) {
		double sum = 0;
		long covered = 0;
		long first = from.isAfter(start) ? step.between(start, from) : 0;
		for (long i = first; i < values.size() && time((int) i).isBefore(to); i++) {
			if (!values.isBlank((int) i)) {
				long seconds = Math.min(seconds(to), seconds(time((int) i + 1)))
						- Math.max(seconds(from), seconds(time((int) i)));
				sum += seconds * values.get((int) i);
				covered += seconds;
			}
		}
		return covered >= LEAST_COVER * (seconds(to) - seconds(from)) ? sum / covered : Double.NaN;
	}

	/** The means of each day or month; this history itself if its step is as long already. */
	public History per(Step longer) {
		if (step.duration().compareTo(longer.duration()) >= 0) {
			return this;
		}
		LocalDate day = start.toLocalDate();
		LocalDateTime begin = (longer.equals(Step.MONTH) ? day.withDayOfMonth(1) : day).atStartOfDay();
		return new History(begin, longer, Numbers.generate((int) longer.between(begin, end().minusSeconds(1)) + 1,
				i -> mean(longer.after(begin, i), longer.after(begin, i + 1))), unit, origin, notes);
	}

	/** The same times with other values. */
	public History with(IntToDoubleFunction valueAt) {
		return new History(start, step, Numbers.generate(values.size(), valueAt), unit, origin, notes);
	}

	private LocalDate dayOfValue(IntStream order) {
		return time(order.filter(i -> !values.isBlank(i)).findFirst().orElseThrow()).toLocalDate();
	}

	private static long seconds(LocalDateTime moment) {
		return moment.toEpochSecond(ZoneOffset.UTC);
	}
}
