package org.caudal.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** The keys of a diagram. GEF's own move a focus that cards do not show, and give no way to move a card by the grid. */
final class DiagramKeys extends KeyHandler {
	private static final Map<Integer, Position> ARROWS = Map.of(SWT.ARROW_LEFT, new Position(-1, 0), SWT.ARROW_RIGHT,
			new Position(1, 0), SWT.ARROW_UP, new Position(0, -1), SWT.ARROW_DOWN, new Position(0, 1));
	/** A card straight ahead is preferred to a nearer one off to the side. */
	private static final int SIDEWAYS_WEIGHT = 4;

	private final DiagramViewer viewer;
	private final DiagramActions actions;

	DiagramKeys(DiagramViewer viewer, DiagramActions actions) {
		this.viewer = viewer;
		this.actions = actions;
	}

	@Override
	public boolean keyPressed(KeyEvent event) {
		boolean handled = ARROWS.containsKey(event.keyCode) ? arrow(ARROWS.get(event.keyCode), event.stateMask)
				: command(event) || character(event);
		// Or GTK would scroll as well, and move the focus.
		event.doit = !handled;
		return handled;
	}

	private boolean command(KeyEvent event) {
		switch (event.keyCode) {
		case SWT.DEL, SWT.BS -> actions.delete();
		case SWT.F2 -> actions.rename();
		case SWT.CR, SWT.KEYPAD_CR -> actions.open();
		case SWT.HOME -> viewer.sight().fit();
		case SWT.ESC -> viewer.deselectAll();
		default -> {
			return false;
		}
		}
		return true;
	}

	private boolean character(KeyEvent event) {
		if (event.keyCode == 'f' && event.stateMask == SWT.MOD1) {
			actions.find();
			return true;
		}
		switch (event.character) {
		case '+', '=' -> viewer.sight().zoomIn();
		case '-' -> viewer.sight().zoomOut();
		case 'l', 'L' -> actions.selectNextLink();
		default -> {
			return false;
		}
		}
		return true;
	}

	private boolean arrow(Position way, int modifiers) {
		List<Element> selected = viewer.selected(Element.class);
		if (modifiers == SWT.MOD1) {
			actions.move(way.x() * Places.GRID, way.y() * Places.GRID);
			return true;
		}
		Optional<Element> next = viewer.session().selection().stream().filter(viewer.diagram().places()::containsKey)
				.reduce((earlier, later) -> later).map(from -> neighbour(from, way).orElse(from))
				.or(this::firstInSight);
		next.ifPresent(element -> {
			viewer.session().select(List.of());
			viewer.session().select(modifiers == SWT.SHIFT
					? Stream.concat(selected.stream().filter(other -> other != element), Stream.of(element)).toList()
					: List.of(element));
		});
		return true;
	}

	private Optional<Element> neighbour(Element from, Position way) {
		Map<Element, Position> places = viewer.diagram().places();
		Position start = places.get(from);
		Position across = new Position(way.y(), way.x());
		return places.keySet().stream().filter(card -> along(way, start, places.get(card)) > 0)
				.min(Comparator.comparing(card -> along(way, start, places.get(card))
						+ SIDEWAYS_WEIGHT * Math.abs(along(across, start, places.get(card)))));
	}

	private Optional<Element> firstInSight() {
		Map<Element, Position> places = viewer.diagram().places();
		int left = viewer.sight().visible().left();
		int top = viewer.sight().visible().top();
		return places.keySet().stream()
				.min(Comparator.comparing(card -> Math.hypot(places.get(card).x() - left, places.get(card).y() - top)));
	}

	private static int along(Position way, Position from, Position to) {
		return way.x() * (to.x() - from.x()) + way.y() * (to.y() - from.y());
	}
}
