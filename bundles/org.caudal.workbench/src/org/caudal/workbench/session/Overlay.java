package org.caudal.workbench.session;

import java.util.Optional;

import org.caudal.model.Element;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.report.Figures;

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

	/** An element's output, flow or volume, or "". */
	public String on(Element element) {
		return switch (ElementKind.of(element)) {
		case MARKET -> figure(Quantity.NET_MW, element, "MW");
		case RESERVOIR -> figure(Quantity.VOLUME_HM3, element, "hm³");
		case INTAKE -> "";
		case PUMP -> figure(Quantity.PUMPING_MW, element, "MW");
		case THERMAL -> value(Quantity.ON, element).filter(on -> on == 0).map(off -> Figures.of(Quantity.ON, off))
				.orElseGet(() -> figure(Quantity.OUTPUT_MW, element, "MW"));
		case HYDRO, RENEWABLE -> figure(Quantity.OUTPUT_MW, element, "MW");
		};
	}

	/** The flow into a link, or "". Spill that leaves the system has no link, and is in the results' tables. */
	public String on(Link link) {
		return switch (link.kind()) {
		case SALE -> "";
		case SPILL -> figure(Quantity.SPILL_M3S, link.owner(), "m³/s");
		default -> figure(Quantity.FLOW_M3S, link.owner(), "m³/s");
		};
	}

	private String figure(Quantity quantity, Element element, String unit) {
		return value(quantity, element).map(value -> ElementKind.brief(value) + " " + unit).orElse("");
	}

	/** Sirius draws in the middle of an edit, when the plan may lack the element that is being added. */
	private Optional<Double> value(Quantity quantity, Element element) {
		return schedule.map(plan -> plan.all(quantity).get(element.getName())).filter(values -> !values.isBlank(period))
				.map(values -> values.get(period));
	}
}
