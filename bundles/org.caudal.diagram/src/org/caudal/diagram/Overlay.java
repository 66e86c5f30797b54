package org.caudal.diagram;

import java.util.Optional;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkKind;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.report.Figures;
import org.caudal.workbench.session.StudySession;

/** The figures of the shown plan that go on a diagram, for the chosen period. A plan that is out of date gives none. */
final class Overlay {
	private final Optional<Schedule> schedule;
	private final int period;
	private final DiagramKind diagram;

	Overlay(StudySession session, DiagramKind diagram) {
		schedule = session.runs().shown().filter(session.runs()::isCurrent).flatMap(entry -> entry.result().plan())
				.map(Plan::schedule);
		period = Math.min(session.period(), session.study().getPeriods().size() - 1);
		this.diagram = diagram;
	}

	boolean isShown() {
		return schedule.isPresent();
	}

	/** An element's output, flow or volume, or "". */
	String on(Element element) {
		if (!isShown()) {
			return "";
		}
		return switch (ElementKind.of(element)) {
		case MARKET -> figure(Quantity.NET_MW, element, "MW");
		case RESERVOIR -> figure(Quantity.VOLUME_HM3, element, "hm³");
		case INTAKE -> "";
		case PUMP -> figure(Quantity.PUMPING_MW, element, "MW");
		case THERMAL -> schedule.get().get(Quantity.ON, element).get(period) == 0 ? Figures.of(Quantity.ON, 0)
				: figure(Quantity.OUTPUT_MW, element, "MW");
		case HYDRO, RENEWABLE -> figure(Quantity.OUTPUT_MW, element, "MW");
		};
	}

	/** The flow into a link, or "". Spill that leaves the system has no link, and is in the results' tables. */
	String on(Link link) {
		if (!isShown() || diagram != DiagramKind.BASIN) {
			return "";
		}
		return figure(link.kind() == LinkKind.SPILL ? Quantity.SPILL_M3S : Quantity.FLOW_M3S, link.owner(), "m³/s");
	}

	private String figure(Quantity quantity, Element element, String unit) {
		return ElementKind.brief(schedule.orElseThrow().get(quantity, element).get(period)) + " " + unit;
	}
}
