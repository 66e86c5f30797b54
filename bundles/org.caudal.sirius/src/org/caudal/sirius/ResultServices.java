package org.caudal.sirius;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.Overlay;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.EObject;

/** What the layer Results of {@code caudal.odesign} calls. Sirius's validation types a layer's subjects as EObject. */
public final class ResultServices {
	/** An element's name above its result in the period shown, or above its key figure if there is no current plan. */
	public String resultLabel(EObject card) {
		Element element = (Element) card;
		Overlay overlay = new Overlay(SharedStudy.sessionOf(element));
		String range = overlay.rangeOn(element);
		String figure = overlay.on(element) + (range.isEmpty() ? "" : "\n" + range);
		String label = figure.isEmpty() ? new DiagramServices().cardLabel(element)
				: element.getName() + "\n" + Messages.text("result.figure", figure);
		// Sirius evaluates what a layer gives it once more, and would take a name such as "var:x" for an expression.
		return label.contains(":") ? " " + label : label;
	}

	/** What is written on the link that an edge of a diagram stands for, and its result. */
	public String flowLabel(EObject source, EObject edge, String tool) {
		return DiagramServices.linkOf((Element) source, edge, tool)
				.map(link -> String.join(" · ", new Overlay(SharedStudy.sessionOf(source)).on(link)))
				.orElse("");
	}

	/** Shows the results of a later period, or of an earlier one. */
	public EObject stepPeriod(EObject part, Integer steps) {
		StudySession session = SharedStudy.sessionOf(part);
		Controls.later(() -> session.setPeriod(session.period() + steps));
		return part;
	}
}
