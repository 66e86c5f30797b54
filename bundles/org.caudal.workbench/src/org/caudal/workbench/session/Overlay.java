package org.caudal.workbench.session;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.KeyFigures;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.Reading;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Schedule;
import org.caudal.planning.policy.Bands;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.caudal.report.Figures;
import org.eclipse.emf.ecore.EObject;

/**
 * The figures of the shown run that go on a diagram, for the chosen period: a plan's own, or a policy's medians. A run
 * that is out of date gives none.
 */
public final class Overlay {
	private final Optional<Schedule> schedule;
	private final Optional<Bands> bands;
	private final int period;

	/** Takes the session as it is now. */
	public Overlay(StudySession session) {
		Optional<Runs.Entry> run = session.runs().shown().filter(session.runs()::isCurrent);
		Optional<PolicyResult> policy = run.flatMap(Runs.Entry::trained);
		bands = policy.flatMap(PolicyResult::simulation).map(Simulation::bands);
		schedule = run.flatMap(Runs.Entry::solved).flatMap(Result::plan).map(Plan::schedule)
				.or(() -> bands.map(spread -> withShares(spread.median(), policy.orElseThrow())));
		period = session.period();
	}

	private static Schedule withShares(Schedule medians, PolicyResult policy) {
		int periods = policy.study().getPeriods().size();
		return medians.with(Quantity.SIGNED, policy.signed().entrySet().stream().collect(
				Collectors.toMap(Map.Entry::getKey, share -> Numbers.generate(periods, t -> share.getValue()))));
	}

	/** Whether the figures are a policy's medians. */
	public boolean isOfPolicy() {
		return bands.isPresent();
	}

	/** Under a policy, the range of a card's figure over the middle 90% of the paths; "" if it has none. */
	public String rangeOn(Element element) {
		return ElementKind.of(element).cardReading().map(reading -> quantity(reading.series()))
				.flatMap(quantity -> bands.map(spread -> Stream.of(spread.low(), spread.high())
						.map(edge -> edge.all(quantity).get(element.getName())).filter(Objects::nonNull)
						.map(values -> rounded(values.get(period))).distinct().toList()))
				.filter(ends -> ends.size() == 2).map(ends -> Messages.text("bar.range", ends.get(0), ends.get(1)))
				.orElse("");
	}

	/** Two figures must fit on a card. */
	private static String rounded(double value) {
		return KeyFigures.brief(Math.abs(value) >= 100 ? Math.rint(value) : value);
	}

	/** Whether there is anything to show. */
	public boolean isShown() {
		return schedule.isPresent();
	}

	/** What an element's card shows, such as its output or its volume; or "". */
	public String on(Element element) {
		return ElementKind.of(element).cardReading().flatMap(reading -> text(reading, element)).orElse("");
	}

	/**
	 * All that is written on a link: its result, and its label. On the plant network, where links lie close together,
	 * the result takes the label's place. Spill that leaves the system has no link, and is in the results' tables.
	 */
	public List<String> on(Link link) {
		Optional<String> result = link.reading()
				.flatMap(reading -> link.holder().flatMap(holder -> text(reading, holder)));
		return Stream.concat(result.stream(), Stream.of(link.label())).filter(part -> !part.isEmpty())
				.limit(link.kind().tool().diagram() == DiagramKind.NETWORK ? 1 : 2).toList();
	}

	private Optional<String> text(Reading reading, EObject owner) {
		Optional<String> off = reading.state().map(Overlay::quantity).flatMap(
				state -> value(state, owner).filter(on -> on == 0).map(zero -> Figures.of(state, zero)));
		double subtracted = reading.subtracted().flatMap(other -> value(quantity(other), owner)).orElse(0.0);
		Quantity shown = quantity(reading.series());
		return off.or(() -> value(shown, owner).map(value -> figure(shown, value - subtracted)));
	}

	/** A share is worth telling only where it is not the whole. */
	private static String figure(Quantity quantity, double value) {
		if (quantity.unit() == Quantity.Unit.SHARE) {
			return value == 1 ? "" : quantity.label() + ": " + KeyFigures.brief(Math.round(1000 * value) / 10.0) + "%";
		}
		return KeyFigures.brief(value) + " " + quantity.unit().symbol();
	}

	private static Quantity quantity(String id) {
		return Quantity.valueOf(id.toUpperCase(Locale.ROOT));
	}

	/** Sirius draws in the middle of an edit, when the plan may lack the element that is being added. */
	private Optional<Double> value(Quantity quantity, EObject owner) {
		return schedule.map(plan -> plan.all(quantity).get(Schedule.nameOf(owner)))
				.filter(values -> !values.isBlank(period)).map(values -> values.get(period));
	}
}
