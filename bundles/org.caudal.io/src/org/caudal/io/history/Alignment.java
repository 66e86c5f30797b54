package org.caudal.io.history;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.schema.ValueException;

/** Finds the step of a history and what its stamps stand for, and moves each reading to the start of its step. */
final class Alignment {
	/** More than a day of hours, which is enough to tell a step by. */
	private static final int ENOUGH = 25;
	/** A day that begins from this hour on in UTC is the next day of a country to the east. */
	private static final int LATE_HOUR = 20;

	private final List<LocalDateTime> moments;
	private final Step step;
	private final List<Reading> readings = new ArrayList<>();
	private final List<StampRule> rules = new ArrayList<>();
	private final List<String> notes = new ArrayList<>();

	/**
	 * What one sheet gives.
	 *
	 * @param readings its values, at the moments that are written
	 * @param stated what it says that they stand for
	 * @param timed whether they have times of day
	 */
	record Part(List<Reading> readings, Optional<StampRule> stated, boolean timed) {
	}

	private record Written(LocalDateTime moment, String version) {
	}

	Alignment(List<Part> parts, HistoryQuery query) throws ValueException {
		List<LocalDateTime> all = parts.stream().flatMap(part -> part.readings.stream()).map(Reading::moment).sorted()
				.distinct().toList();
		LocalDateTime begin = query.begin();
		LocalDateTime end = query.end();
		List<LocalDateTime> near = all.stream().filter(moment -> moment.isAfter(begin) && moment.isBefore(end))
				.toList();
		moments = near.size() >= ENOUGH ? near : all;
		step = Step.of(moments);
		Optional<Stamps> chosen = query.overrides().stamps();
		StampRule unstated = runsToMidnight(all) ? StampRule.because(Stamps.END, "toMidnight")
				: StampRule.because(Stamps.START, "assumed");
		if (chosen.isEmpty() && unstated.stamps() == Stamps.START && parts.stream().anyMatch(p -> p.stated.isEmpty())
				&& parts.stream().flatMap(p -> p.stated.stream()).anyMatch(rule -> rule.stamps() == Stamps.END)) {
			throw new ValueException(Messages.text("stamps.unlike"));
		}
		List<Long> phases = moments.stream().map(this::phase).distinct().toList();
		for (Part part : parts) {
			StampRule rule = part.stated.filter(StampRule.INTERVALS::equals).filter(any -> phases.size() == 1)
					.or(() -> chosen.map(stamps -> StampRule.because(stamps, "chosen")))
					.orElseGet(() -> judge(part.stated, phases, unstated));
			place(part, rule);
			rules.add(rule);
			if (step.isWithinDay() || rule.stamps() != Stamps.START || chosen.isPresent() || phases.get(0) != 0) {
				rule.sentence(step).ifPresent(notes::add);
			}
		}
		noteWiderSpacing();
	}

	Step step() {
		return step;
	}

	Stamps stamps() {
		return rules.get(0).stamps();
	}

	/** The readings, each at the start of its step. */
	List<Reading> readings() {
		return readings;
	}

	List<String> notes() {
		return notes;
	}

	private void place(Part part, StampRule rule) {
		Set<Written> seen = new HashSet<>();
		for (Reading reading : part.readings) {
			int hours = rule.stamps() == Stamps.END && step.isWithinDay() ? clockShift(reading, seen) : 0;
			readings.add(reading.at(start(reading, rule, part).plusHours(hours), reading.zone()));
		}
	}

	/** Stamps that are off the hour or off midnight fall inside their steps, unless they are said to begin them. */
	private StampRule judge(Optional<StampRule> stated, List<Long> phases, StampRule unstated) {
		boolean saidToStart = stated.filter(rule -> rule.stamps() == Stamps.START).isPresent();
		boolean severalHours = step.isWithinDay() && step.amount() > Step.HOUR.amount();
		if (phases.equals(List.of(0L)) || severalHours || saidToStart && phases.size() == 1) {
			return stated.orElse(unstated);
		}
		return StampRule.because(Stamps.MIDDLE, "inside",
				moments.stream().filter(moment -> phase(moment) != 0).findFirst().orElseThrow().toLocalTime());
	}

	/** Whole days whose stamps mark ends begin one step after midnight, and finish on it. */
	private boolean runsToMidnight(List<LocalDateTime> all) {
		return step.isWithinDay() && step.amount() <= Step.HOUR.amount()
				&& step.after(all.get(0), -1).toLocalTime().equals(LocalTime.MIDNIGHT)
				&& all.get(all.size() - 1).toLocalTime().equals(LocalTime.MIDNIGHT);
	}

	/** The seconds by which a moment is past the grid that begins at midnight. */
	private long phase(LocalDateTime moment) {
		return moment.toLocalTime().toSecondOfDay() % step.duration().toSeconds();
	}

	private LocalDateTime start(Reading reading, StampRule rule, Part part) {
		LocalDateTime moment = reading.moment();
		if (step.unit() == ChronoUnit.MONTHS) {
			LocalDate day = rule.stamps() == Stamps.END && part.timed ? moment.minusSeconds(1).toLocalDate()
					: day(reading);
			return (step.equals(Step.YEAR) ? day.withDayOfYear(1) : day.withDayOfMonth(1)).atStartOfDay();
		}
		return switch (rule.stamps()) {
		case START -> moment;
		case END -> step.after(part.timed ? moment : moment.plusDays(1), -1);
		case MIDDLE -> !step.isWithinDay() ? day(reading).atStartOfDay()
				: moment.minusSeconds(phase(moment) > 0 ? phase(moment) : step.duration().toSeconds() / 2);
		};
	}

	/** The hours to add to the start of a step that ends just as the clock changes, and is stamped by the new clock. */
	private int clockShift(Reading reading, Set<Written> seen) {
		LocalDateTime end = reading.moment();
		LocalDateTime start = step.after(end, -1);
		if (ClockChanges.cameTwice(end) && !ClockChanges.cameTwice(start)) {
			return seen.add(new Written(end, reading.version())) ? 0 : 1;
		}
		// Europe's zones skip three different hours on one night, so there it cannot be told.
		boolean skipped = ClockChanges.neverCame(start) && !ClockChanges.neverCame(end)
				&& !ClockChanges.neverCame(start.minusHours(1));
		int index = skipped ? Collections.binarySearch(moments, end) : 0;
		return index > 0 && moments.get(index - 1).equals(start.minusHours(1)) ? -1 : 0;
	}

	private static LocalDate day(Reading reading) {
		LocalDateTime moment = reading.moment();
		boolean eve = moment.getHour() >= LATE_HOUR && moment.getMinute() == 0 && Stamp.isUtc(reading.zone());
		return moment.toLocalDate().plusDays(eve ? 1 : 0);
	}

	/** Markets shorten their steps, and a file may span the change. */
	private void noteWiderSpacing() {
		long[] gaps = IntStream.range(1, moments.size())
				.mapToLong(i -> step.between(moments.get(i - 1), moments.get(i))).toArray();
		int run = 0;
		for (int i = 1; i < gaps.length && step.isWithinDay(); i++) {
			run = gaps[i] > 1 && gaps[i] == gaps[i - 1] ? run + 1 : 0;
			if (run == ENOUGH / 2) {
				notes.add(Messages.text("history.spacing", moments.get(i - run),
						gaps[i] * step.amount(), step.amount()));
				return;
			}
		}
	}
}
