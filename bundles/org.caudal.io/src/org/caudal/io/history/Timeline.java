package org.caudal.io.history;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.schema.LocalText;

/** Puts readings in order of time, with one value for each step of the clock. */
final class Timeline {
	/** Over five hundred years of hours. */
	private static final int MOST_STEPS = 5_000_000;

	private final Step step;
	private final NavigableMap<LocalDateTime, List<Reading>> byStart;
	private final double[] values;
	private final Map<Integer, Double> twice = new TreeMap<>();
	private final Set<Integer> skipped = new HashSet<>();
	private int repeated;
	private int superseded;

	/** Takes at least one reading, each at the start of its step. */
	Timeline(List<Reading> readings, Step step) throws FileException {
		this.step = step;
		byStart = readings.stream().collect(Collectors.groupingBy(Reading::moment, TreeMap::new, Collectors.toList()));
		long count = step.between(start(), byStart.lastKey()) + 1;
		if (count > MOST_STEPS) {
			throw irregular(byStart.lastEntry().getValue().get(0));
		}
		values = new double[(int) count];
		Arrays.fill(values, Double.NaN);
		for (List<Reading> rivals : byStart.values()) {
			place(rivals);
		}
		findSkippedHours();
	}

	LocalDateTime start() {
		return byStart.firstKey();
	}

	Numbers values() {
		return Numbers.of(values);
	}

	Timing timing(String dateColumn, Stamps stamps) {
		return new Timing(dateColumn, stamps, twice, skipped);
	}

	List<String> notes() {
		List<String> notes = new ArrayList<>();
		if (repeated > 0) {
			notes.add(Messages.text("history.repeated", repeated));
		}
		if (superseded > 0) {
			notes.add(Messages.text("history.superseded", superseded));
		}
		days(twice.keySet()).ifPresent(days -> notes.add(Messages.text("clock.back", days)));
		days(skipped).ifPresent(days -> notes.add(Messages.text("clock.forward", days)));
		return notes;
	}

	private Optional<String> days(Set<Integer> steps) {
		return Optional.of(steps).filter(any -> !steps.isEmpty()).map(any -> Notes
				.brief(steps.stream().sorted().map(i -> step.after(start(), i).toLocalDate()).distinct().toList()));
	}

	private void place(List<Reading> rivals) throws FileException {
		LocalDateTime moment = rivals.get(0).moment();
		int index = (int) step.between(start(), moment);
		if (!step.after(start(), index).equals(moment)) {
			throw irregular(rivals.get(0));
		}
		List<Reading> given = rivals.size() == 1 ? rivals
				: rivals.stream().filter(reading -> !Double.isNaN(reading.value())).toList();
		if (given.size() == 2 && cameTwice(given.get(0), given.get(1))) {
			values[index] = given.get(0).value();
			twice.put(index, given.get(1).value());
		} else if (!given.isEmpty()) {
			values[index] = (given.size() == 1 ? given.get(0) : settle(given)).value();
		}
	}

	/** Two values of one sheet, on a night when clocks went back, while the hours around them have one. */
	private boolean cameTwice(Reading first, Reading second) {
		LocalDateTime moment = first.moment();
		return step.isWithinDay() && first.frame() == second.frame() && first.version().equals(second.version())
				&& (ClockChanges.cameTwice(moment) || ClockChanges.cameTwice(step.after(moment, 1))
						|| !first.zone().equals(second.zone()))
				&& IntStream.of(-2, 2)
						.allMatch(hours -> byStart.getOrDefault(moment.plusHours(hours), List.of()).size() < 2);
	}

	/** Just one hour with no values, on a night when clocks went forward. */
	private void findSkippedHours() {
		if (!step.isWithinDay() || Step.HOUR.amount() % step.amount() != 0) {
			return;
		}
		int perHour = (int) (Step.HOUR.amount() / step.amount());
		for (int i = 1; i + perHour < values.length; i++) {
			if (Double.isNaN(values[i]) && !Double.isNaN(values[i - 1]) && !Double.isNaN(values[i + perHour])
					&& IntStream.range(i, i + perHour).allMatch(
							j -> Double.isNaN(values[j]) && ClockChanges.neverCame(step.after(start(), j)))) {
				IntStream.range(i, i + perHour).forEach(skipped::add);
			}
		}
	}

	private static FileException irregular(Reading reading) {
		return reading.frame().fault(reading.line(), reading.frame().dateColumn(),
				Messages.text("history.irregular", MOST_STEPS));
	}

	/** The latest version wins. Any other disagreement is an error. */
	private Reading settle(List<Reading> given) throws FileException {
		Reading latest = given.stream().max(Comparator.comparingLong(Reading::rank)).orElseThrow();
		for (Reading other : given) {
			if (other.value() == latest.value()) {
				repeated += other == latest ? 0 : 1;
			} else if (other.rank() >= 0 && other.rank() < latest.rank()) {
				superseded++;
			} else {
				throw other.frame().fault(other.line(), other.column(),
						Messages.text("history.conflict", other.moment(), latest.line().number(),
								latest.frame().name(), LocalText.of(latest.value()), remedy(other, latest)));
			}
		}
		return latest;
	}

	/** Rows that differ in some other column are seldom a mistake, so neither should be removed. */
	private static String remedy(Reading one, Reading other) {
		Frame frame = one.frame();
		if (frame != other.frame()) {
			return Messages.text("conflict.parts");
		}
		List<String> differing = IntStream.range(0, frame.header().cells().size())
				.filter(column -> column != one.column() && column != frame.dateColumn()
						&& TimeOfDay.of(frame.heading(column)).isEmpty()
						&& !one.line().cell(column).equals(other.line().cell(column)))
				.mapToObj(frame::columnName).toList();
		return differing.isEmpty() ? Messages.text("conflict.rows")
				: Messages.text("conflict.columns", Notes.brief(differing));
	}
}
