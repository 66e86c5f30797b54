package org.caudal.workbench.session;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.KeyFigures;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.Reading;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.report.Figures;
import org.eclipse.emf.ecore.EObject;

/** The figures of the shown plan that go on a diagram, for the chosen period. A plan that is out of date gives none. */
public final class Overlay {
	private final Optional<Schedule> schedule;
	private final int period;

	/** Takes the session as it is now. */
	public Overlay(StudySession session) {
		schedule = session.runs().shown().filter(session.runs()::isCurrent).flatMap(entry -> entry.result().plan())
				.map(Plan::schedule);
		period = session.period();
	}

	/** Whether there is a plan to show. */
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
