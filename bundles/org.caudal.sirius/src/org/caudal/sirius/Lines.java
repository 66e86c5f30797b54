package org.caudal.sirius;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.model.edit.layout.Route;
import org.caudal.model.edit.layout.Routes;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;

/** Draws links as the built-in diagrams do. Left alone, Sirius runs them straight through cards and labels. */
final class Lines {
	private Lines() {
	}

	/** Routes a diagram's links around its cards. Those that have bends keep them, unless all are to be routed. */
	static void route(EObject representation, DiagramKind diagram, boolean all) {
		Study study = Sirius.target(representation, Study.class).orElseThrow();
		Map<Element, Position> places = Places.all(study, diagram);
		List<Link> drawn = Link.on(diagram, study);
		Map<Link, Route> routes = Routes.of(drawn, places);
		Map<List<Element>, Link> links = drawn.stream().collect(
				Collectors.toMap(link -> List.of(link.source(), link.target()), link -> link, (one, other) -> one));
		representation.eAllContents()
				.forEachRemaining(edge -> Sirius.get(edge, "bendpoints", EObject.class)
						.filter(bends -> all || Sirius.get(bends, "points", List.class).map(List::size).orElse(0) <= 2)
						.ifPresent(bends -> ends(edge).map(links::get)
								.ifPresent(link -> follow(edge, bends, link, routes.get(link), places))));
	}

	/** Keeps lines from showing through the labels of a diagram's links, which no style of Sirius's can do. */
	static void backLabels(IEditorPart editor) {
		for (Object line : (List<?>) Sirius.call(Sirius.call(editor, "getDiagramEditPart"), "getConnections")) {
			for (Object label : (List<?>) Sirius.call(line, "getChildren")) {
				Object figure = Sirius.call(label, "getFigure");
				Sirius.call(figure, "setBackgroundColor", Display.getCurrent().getSystemColor(SWT.COLOR_WHITE));
				Sirius.call(figure, "setOpaque", true);
			}
		}
	}

	private static Optional<List<Element>> ends(EObject edge) {
		return end(edge, "source").flatMap(source -> end(edge, "target").map(target -> List.of(source, target)));
	}

	private static Optional<Element> end(EObject edge, String side) {
		return Sirius.get(edge, side, EObject.class).flatMap(node -> Sirius.get(node, "element", EObject.class))
				.flatMap(card -> Sirius.target(card, Element.class));
	}

	/** GMF gives each point of a line twice: from the anchor at its source, and from the one at its target. */
	private static void follow(EObject edge, EObject bends, Link link, Route route, Map<Element, Position> places) {
		List<Position> points = route.points();
		Position first = points.get(0);
		Position last = points.get(points.size() - 1);
		anchor(edge, "sourceAnchor", first, places.get(link.source()));
		anchor(edge, "targetAnchor", last, places.get(link.target()));
		set(bends, "points", points.stream().map(point -> List.of(point.x() - first.x(), point.y() - first.y(),
				point.x() - last.x(), point.y() - last.y()).toString()).collect(Collectors.joining("$")));
	}

	private static void anchor(EObject edge, String side, Position point, Position corner) {
		EObject anchor = Sirius.get(edge, side, EObject.class).orElseGet(
				() -> EcoreUtil.create((EClass) edge.eClass().getEPackage().getEClassifier("IdentityAnchor")));
		set(anchor, "id", "(" + (double) (point.x() - corner.x()) / Places.WIDTH + ","
				+ (double) (point.y() - corner.y()) / Places.HEIGHT + ")");
		edge.eSet(edge.eClass().getEStructuralFeature(side), anchor);
	}

	private static void set(EObject object, String name, String text) {
		EAttribute attribute = (EAttribute) object.eClass().getEStructuralFeature(name);
		object.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text));
	}
}
