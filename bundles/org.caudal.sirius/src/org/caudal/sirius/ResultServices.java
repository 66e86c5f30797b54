package org.caudal.sirius;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.Overlay;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.EObject;

/** What the layer Results of {@code caudal.odesign} calls. */
public final class ResultServices {
	/** An element's name above its result in the period shown, or above its key figure if there is no current plan. */
	public String resultLabel(Element element) {
		StudySession session = SharedStudy.sessionOf(element);
		String figure = new Overlay(session).on(element);
		return figure.isEmpty() ? new DiagramServices().cardLabel(element)
				: element.getName() + "\n" + Messages.text("result.figure", figure, shownPeriod(session.study()));
	}

	/** The delay and the flow on the link that an edge of a diagram stands for. */
	public String flowLabel(Element source, EObject edge, String tool) {
		return DiagramServices.linkOf(source, edge, tool)
				.map(link -> Stream.of(link.label(), new Overlay(SharedStudy.sessionOf(source)).on(link))
						.filter(part -> !part.isEmpty()).collect(Collectors.joining(" · ")))
				.orElse("");
	}

	/** The labels of the periods. */
	public List<String> periodNames(Study study) {
		return study.getPeriods().stream().map(period -> Objects.toString(period.getName(), "")).toList();
	}

	/** The label of the period whose results are shown, or "". */
	public String shownPeriod(Study study) {
		return study.getPeriods().isEmpty() ? "" : periodNames(study).get(SharedStudy.sessionOf(study).period());
	}

	/** Shows the results of the period with a label. */
	public Study showPeriod(Study study, String label) {
		int period = periodNames(study).indexOf(label);
		Controls.later(() -> SharedStudy.sessionOf(study).setPeriod(period));
		return study;
	}

	/** Shows the results of a later period, or of an earlier one. */
	public EObject stepPeriod(EObject part, Integer steps) {
		StudySession session = SharedStudy.sessionOf(part);
		Controls.later(() -> session.setPeriod(session.period() + steps));
		return part;
	}
}
