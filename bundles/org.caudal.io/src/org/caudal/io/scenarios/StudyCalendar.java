package org.caudal.io.scenarios;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

import org.caudal.io.history.History;
import org.caudal.messages.Messages;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.ValueException;

/** Lays a study's periods over the past. */
final class StudyCalendar {
	private static final int WEEKLY_DAYS = 28;

	private final List<Span> periods = new ArrayList<>();
	private final Span past;
	private final boolean dated;

	/**
	 * A stretch of the past for each period.
	 *
	 * @param name what to call the scenario
	 * @param spans by period
	 */
	record Window(String name, List<Span> spans) {
		Span whole() {
			return new Span(spans.get(0).from(), spans.get(spans.size() - 1).to());
		}
	}

	/** A study with no dates is taken to begin on the first of a month, or else on the first day of the past. */
	StudyCalendar(Study study, Span past, Optional<Month> firstMonth) {
		this.past = past;
		Period first = study.getPeriods().get(0);
		dated = startOf(first).isPresent();
		LocalDateTime end = firstMonth.map(month -> past.from().withDayOfMonth(1).with(month)).orElse(past.from())
				.truncatedTo(ChronoUnit.DAYS);
		for (Period period : study.getPeriods()) {
			LocalDateTime start = startOf(period).filter(any -> dated).orElse(end);
			end = start.plusSeconds(Math.max(1, Math.round(period.getHours() * 3600)));
			periods.add(new Span(start, end));
		}
	}

	static Optional<LocalDateTime> startOf(Period period) {
		return Optional.ofNullable(period.getStart()).or(() -> DateText.of(period.getName())
				.filter(date -> !date.isAmbiguous()).flatMap(date -> date.in(DateOrder.DAY_FIRST)));
	}

	boolean isDated() {
		return dated;
	}

	LocalDateTime start() {
		return periods.get(0).from();
	}

	/** What to say if some history has longer steps than the periods. */
	Optional<String> coarseness(List<History> histories) {
		long shortest = periods.stream().mapToLong(period -> Duration.between(period.from(), period.to()).toSeconds())
				.min().orElseThrow();
		return histories.stream().map(History::step).filter(step -> step.duration().toSeconds() > 1.1 * shortest)
				.findFirst().map(step -> Messages.text("import.coarse", step));
	}

	/** The study's own dates. */
	Window own() {
		return new Window("", periods);
	}

	/** The cutting itself, or the one that {@link Cutting#WINDOWS} stands for. */
	Cutting resolve(Cutting cutting) {
		if (cutting != Cutting.WINDOWS) {
			return cutting;
		}
		Duration horizon = Duration.between(periods.get(0).from(), periods.get(periods.size() - 1).to());
		if (horizon.compareTo(Duration.ofDays(1)) <= 0) {
			return Cutting.EACH_DAY;
		}
		return horizon.toDays() < WEEKLY_DAYS ? Cutting.EACH_WEEK : Cutting.EACH_YEAR;
	}

	List<Window> cut(Cutting cutting) throws ValueException {
		return switch (resolve(cutting)) {
		case EACH_DAY -> windows(ChronoUnit.DAYS);
		case EACH_WEEK -> windows(ChronoUnit.WEEKS);
		case DAYS -> days();
		default -> windows(ChronoUnit.YEARS);
		};
	}

	private List<Window> windows(ChronoUnit unit) {
		LocalDateTime start = periods.get(0).from();
		return LongStream.rangeClosed(unit.between(start, past.from()) - 1, unit.between(start, past.to()) + 1)
				.filter(shift -> !start.plus(shift, unit).isBefore(past.from())
						&& !periods.get(periods.size() - 1).shifted(shift, unit).to().isAfter(past.to()))
				.mapToObj(shift -> new Window(
						unit == ChronoUnit.YEARS ? Integer.toString(start.plusYears(shift).getYear())
								: start.plus(shift, unit).toLocalDate().toString(),
						periods.stream().map(period -> period.shifted(shift, unit)).toList()))
				.toList();
	}

	/** In the study's own year if the past has it, and otherwise in the latest. */
	private List<Window> days() throws ValueException {
		if (periods.stream().anyMatch(period -> period.days() < 1)) {
			throw new ValueException(Messages.text("import.shortPeriods"));
		}
		List<Window> years = windows(ChronoUnit.YEARS);
		List<Span> year = years.stream().map(Window::spans).reduce((kept, later) -> kept.equals(periods) ? kept : later)
				.orElse(List.of());
		return LongStream.range(0, year.stream().mapToLong(Span::days).min().orElse(0))
				.mapToObj(k -> new Window("day" + (k + 1), year.stream()
						.map(period -> new Span(period.from().plusDays(k), period.from().plusDays(k + 1))).toList()))
				.toList();
	}
}
