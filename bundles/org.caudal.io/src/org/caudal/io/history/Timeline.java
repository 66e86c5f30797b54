package org.caudal.io.history;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.caudal.io.FileException;
import org.caudal.io.internal.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.schema.Timestamps;

/** Puts readings in order of time, with one value for each step. */
final class Timeline {
	/** Over five hundred years of hours. */
	private static final int MOST_STEPS = 5_000_000;

	private final List<Reading> readings = new ArrayList<>();
	private final List<String> notes = new ArrayList<>();
	private int repeated;
	private int superseded;

	Timeline(List<Reading> unordered) throws FileException {
		List<Reading> sorted = unordered.stream().sorted(Comparator.comparing(Reading::moment)).toList();
		int from = 0;
		for (int to = 1; to <= sorted.size(); to++) {
			if (to == sorted.size() || !sorted.get(to).moment().equals(sorted.get(from).moment())) {
				readings.add(to == from + 1 ? sorted.get(from) : settle(sorted.subList(from, to)));
				from = to;
			}
		}
		if (repeated > 0) {
			notes.add(Messages.text("history.repeated", repeated));
		}
		if (superseded > 0) {
			notes.add(Messages.text("history.superseded", superseded));
		}
	}

	List<String> notes() {
		return notes;
	}

	/** The values from one moment up to another, with no unit and no notes; empty if there is none. */
	Optional<History> between(LocalDateTime begin, LocalDateTime end, boolean marksEnds) throws FileException {
		Step step = Step.of(readings.stream().map(Reading::moment).toList());
		Function<Reading, LocalDateTime> startOf = reading -> step.equals(Step.MONTH)
				? reading.moment().withDayOfMonth(1)
				: step.after(reading.moment(), marksEnds ? -1 : 0);
		List<Reading> wanted = readings.stream()
				.filter(reading -> !startOf.apply(reading).isBefore(begin) && startOf.apply(reading).isBefore(end))
				.toList();
		if (wanted.stream().allMatch(reading -> Double.isNaN(reading.value()))) {
			return Optional.empty();
		}
		LocalDateTime start = startOf.apply(wanted.get(0));
		Reading last = wanted.get(wanted.size() - 1);
		long count = step.between(start, startOf.apply(last)) + 1;
		if (count > MOST_STEPS) {
			throw irregular(last);
		}
		double[] values = new double[(int) count];
		Arrays.fill(values, Double.NaN);
		for (Reading reading : wanted) {
			long index = step.between(start, startOf.apply(reading));
			if (!step.after(start, index).equals(startOf.apply(reading))) {
				throw irregular(reading);
			}
			values[(int) index] = reading.value();
		}
		return Optional.of(new History(start, step, Numbers.of(values), Optional.empty(), "", List.of()));
	}

	private static FileException irregular(Reading reading) {
		return reading.frame().fault(reading.line(), reading.frame().dateColumn(),
				Messages.text("history.irregular", MOST_STEPS));
	}

	/** The latest version that has a value wins. Any other disagreement is an error. */
	private Reading settle(List<Reading> rivals) throws FileException {
		List<Reading> given = rivals.stream().filter(reading -> !Double.isNaN(reading.value())).toList();
		Reading latest = given.stream().max(Comparator.comparingInt(Reading::rank)).orElse(rivals.get(0));
		for (Reading other : given) {
			if (other.value() == latest.value()) {
				repeated += other == latest ? 0 : 1;
			} else if (other.rank() >= 0 && other.rank() < latest.rank()) {
				superseded++;
			} else {
				throw other.frame().fault(other.line(), other.column(),
						Messages.text("history.conflict", Timestamps.text(other.moment()), latest.line().number(),
								latest.frame().name(), Numbers.text(latest.value())));
			}
		}
		return latest;
	}
}
