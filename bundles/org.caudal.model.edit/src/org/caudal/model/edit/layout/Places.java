package org.caudal.model.edit.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.model.CaudalFactory;
import org.caudal.model.DiagramKind;
import org.caudal.model.Element;
import org.caudal.model.Place;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;

/** Where elements are on diagrams. Every element is a card of the same size, placed by its top left corner. */
public final class Places {
	/** The width of a card. */
	public static final int WIDTH = 160;
	/** The height of a card. */
	public static final int HEIGHT = 48;
	/** The spacing of the grid that cards snap to. */
	public static final int GRID = 16;

	static final int MARGIN = 2 * GRID;

	private Places() {
	}

	/** An element's place on a diagram, if it has one. */
	public static Optional<Position> of(Element element, DiagramKind diagram) {
		return place(element, diagram).map(place -> new Position(place.getX(), place.getY()));
	}

	/** The places of all that a diagram shows. */
	public static Map<Element, Position> all(Study study, DiagramKind diagram) {
		Map<Element, Position> places = new LinkedHashMap<>();
		ElementKind.elementsOn(diagram, study)
				.forEach(element -> of(element, diagram).ifPresent(position -> places.put(element, position)));
		return places;
	}

	/** The corner on the grid of a card whose middle is nearest to a point. */
	public static Position centredOn(Position point) {
		return new Position(onGrid(point.x() - WIDTH / 2), onGrid(point.y() - HEIGHT / 2));
	}

	/** Puts an element somewhere. */
	public static void move(Element element, DiagramKind diagram, Position position) {
		if (!of(element, diagram).equals(Optional.of(position))) {
			Place place = place(element, diagram).orElseGet(CaudalFactory.eINSTANCE::createPlace);
			place.setDiagram(diagram);
			place.setX(position.x());
			place.setY(position.y());
			element.getPlaces().add(place);
		}
	}

	/** Lays out each diagram that has no positions at all, and finds room for any other element without one. */
	public static void complete(Study study) {
		for (DiagramKind diagram : DiagramKind.values()) {
			if (all(study, diagram).isEmpty() && !ElementKind.elementsOn(diagram, study).isEmpty()) {
				new AutomaticLayout(study, diagram).compute()
						.forEach((element, position) -> move(element, diagram, position));
			}
		}
		placeNewcomers(study);
	}

	/** Puts elements that have no place in the free room beside their like. */
	public static void placeNewcomers(Study study) {
		for (DiagramKind diagram : DiagramKind.values()) {
			Map<Element, Position> placed = all(study, diagram);
			List<Element> newcomers = ElementKind.elementsOn(diagram, study).stream()
					.filter(element -> !placed.containsKey(element)).toList();
			if (!newcomers.isEmpty()) {
				Vacancies room = new Vacancies(diagram, placed.values());
				List<Link> links = Link.on(diagram, study);
				for (Element element : newcomers) {
					placed.put(element, room.takeFor(element, placed, links));
					move(element, diagram, placed.get(element));
				}
			}
		}
	}

	static int onGrid(double coordinate) {
		return (int) Math.round(coordinate / GRID) * GRID;
	}

	private static Optional<Place> place(Element element, DiagramKind diagram) {
		return element.getPlaces().stream().filter(place -> place.getDiagram() == diagram).findFirst();
	}
}
