package org.caudal.io.history;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
 * @param timing how the values were placed in time
 * @param unit its unit, if the file or the user gave it
 * @param origin the files and the series that it came from
 * @param notes what was understood and what was left out
 */
public record History(LocalDateTime start, Step step, Numbers values, Timing timing, Optional<Unit> unit,
		String origin, List<String> notes) {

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

	/** The values that are not missing, with both of an hour that came twice. */
	public DoubleStream present() {
		return DoubleStream.concat(values.stream().filter(value -> !Double.isNaN(value)),
				timing.repeated().values().stream().mapToDouble(Double::doubleValue));
	}

	/** The number of steps that have no value. */
	public long missing() {
		return IntStream.range(0, values.size()).filter(this::isMissing).count();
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
			while (i < values.size() && isMissing(i)) {
				i++;
			}
			if (i > from) {
				gaps.put(time(from), i - from);
			}
		}
		return gaps;
	}

	/**
	 * The mean over a stretch of time, weighted by time; NaN if too much of it is missing or it lies outside. A stretch
	 * that the clock skipped has the value before it.
	 */
	public double mean(LocalDateTime from, LocalDateTime to) {
		double sum = 0;
		long covered = 0;
		long length = seconds(to) - seconds(from);
		int first = (int) Math.min(values.size(), from.isAfter(start) ? step.between(start, from) : 0);
		for (int i = first; i < values.size() && time(i).isBefore(to); i++) {
			long seconds = Math.min(seconds(to), seconds(time(i + 1))) - Math.max(seconds(from), seconds(time(i)));
			if (!values.isBlank(i)) {
				sum += seconds * values.get(i);
				covered += seconds;
			}
			if (timing.repeated().containsKey(i)) {
				sum += seconds * timing.repeated().get(i);
				covered += seconds;
				length += seconds;
			} else if (timing.skipped().contains(i)) {
				length -= seconds;
			}
		}
		if (length == 0) {
			return IntStream.iterate(first, i -> i >= 0, i -> i - 1).filter(i -> !values.isBlank(i))
					.mapToDouble(values::get).findFirst().orElse(Double.NaN);
		}
		return covered >= LEAST_COVER * length ? sum / covered : Double.NaN;
	}

	/** The same over a month. */
	public double mean(YearMonth month) {
		return mean(month.atDay(1).atStartOfDay(), month.plusMonths(1).atDay(1).atStartOfDay());
	}

	/** The means of each day or month; this history itself if its step is as long already. */
	public History per(Step longer) {
		if (step.duration().compareTo(longer.duration()) >= 0) {
			return this;
		}
		LocalDate day = start.toLocalDate();
		LocalDateTime begin = (longer.equals(Step.MONTH) ? day.withDayOfMonth(1) : day).atStartOfDay();
		return new History(begin, longer, Numbers.generate((int) longer.between(begin, end().minusSeconds(1)) + 1,
				i -> mean(longer.after(begin, i), longer.after(begin, i + 1))),
				new Timing(timing.dateColumn(), timing.stamps(), Map.of(), Set.of()), unit, origin, notes);
	}

	/** The same times, with the values of each step multiplied by a factor. */
	public History scaled(IntToDoubleFunction factorAt) {
		Map<Integer, Double> repeated = new TreeMap<>(timing.repeated());
		repeated.replaceAll((i, value) -> value * factorAt.applyAsDouble(i));
		return new History(start, step, Numbers.generate(values.size(), i -> values.get(i) * factorAt.applyAsDouble(i)),
				new Timing(timing.dateColumn(), timing.stamps(), repeated, timing.skipped()), unit, origin, notes);
	}

	private boolean isMissing(int index) {
		return values.isBlank(index) && !timing.skipped().contains(index);
	}

	private LocalDate dayOfValue(IntStream order) {
		return time(order.filter(i -> !values.isBlank(i)).findFirst().orElseThrow()).toLocalDate();
	}

	private static long seconds(LocalDateTime moment) {
		return moment.toEpochSecond(ZoneOffset.UTC);
	}
}
