package org.caudal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.edit.Clipping;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.layout.AutomaticLayout;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.edit.layout.Position;
import org.caudal.model.edit.layout.Vacancies;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.Deletion;
import org.caudal.workbench.session.StudySession;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.jface.viewers.StructuredSelection;

/** What the keys, the menu and the buttons of a diagram do. */
final class DiagramActions {
	/** Shared by all diagrams, so that elements can go from one study to another. */
	private static Optional<Clipping> clipping = Optional.empty();

	private final DiagramViewer viewer;
	private Runnable finder;

	DiagramActions(DiagramViewer viewer) {
		this.viewer = viewer;
	}

	/** Takes what puts the keyboard in the diagram's search field. */
	void setFinder(Runnable finder) {
		this.finder = finder;
	}

	void find() {
		finder.run();
	}

	/** Adds an element in the free room nearest to the middle of the window. */
	void add(ElementKind kind) {
		Position wish = Places.centredOn(viewer.sight().visible().centre());
		Position place = new Vacancies(viewer.kind(), viewer.diagram().places().values()).takeNear(wish);
		viewer.getEditDomain().getCommandStack().execute(adding(kind, place));
	}

	/** The edit that adds an element, and then asks for its name. */
	Edit adding(ElementKind kind, Position place) {
		return new Edit(Messages.text("edit.add", kind.label()), () -> {
			Element element = ElementEdits.create(viewer.session().study(), kind);
			Places.move(element, viewer.kind(), place);
			Controls.later(() -> viewer.card(element).ifPresent(card -> {
				viewer.select(card);
				viewer.flush();
				card.rename();
			}));
		});
	}

	void move(int right, int down) {
		List<Element> elements = viewer.selected(Element.class);
		Map<Element, Position> places = viewer.diagram().places();
		viewer.session().editOrExplain(Messages.text("edit.move"), () -> elements
				.forEach(element -> Places.move(element, viewer.kind(), places.get(element).plus(right, down))));
		elements.stream().findFirst().flatMap(viewer::boxOf).ifPresent(viewer.sight()::reveal);
	}

	void arrange() {
		StudySession session = viewer.session();
		AutomaticLayout layout = new AutomaticLayout(session.study(), viewer.kind());
		String label = Messages.text("bar.layout");
		Controls.inBackground(label, monitor -> {
			Map<Element, Position> positions = layout.compute();
			Controls.later(() -> {
				if (!monitor.isCanceled() && viewer.getControl() != null && !viewer.getControl().isDisposed()) {
					positions.keySet().removeIf(element -> element.eContainer() != session.study());
					session.editOrExplain(label, () -> positions
							.forEach((element, position) -> Places.move(element, viewer.kind(), position)));
					viewer.sight().fit();
				}
			});
		});
	}

	/** Steps through the links that belong to the selected element, and then back to its card. */
	void selectNextLink() {
		viewer.session().selection().stream().findFirst().flatMap(viewer::card).ifPresent(card -> {
			List<Object> round = new ArrayList<>(List.of(card.element()));
			Stream.concat(card.getModelTargetConnections().stream(), card.getModelSourceConnections().stream())
					.filter(link -> link.owner() == card.element()).forEach(round::add);
			int now = viewer.selected(Link.class).stream().findFirst().map(round::indexOf).orElse(0);
			viewer.select((EditPart) viewer.getEditPartRegistry().get(round.get((now + 1) % round.size())));
		});
	}

	/** Does what a double click on the selected card or link does. */
	void open() {
		List<?> parts = viewer.getSelectedEditParts();
		parts.stream().findFirst()
				.ifPresent(part -> ((EditPart) part).performRequest(new Request(RequestConstants.REQ_OPEN)));
	}

	boolean canPaste() {
		return clipping.isPresent();
	}

	void copy() {
		if (!viewer.selected(Element.class).isEmpty()) {
			clipping = Optional.of(new Clipping(viewer.selected(Element.class)));
		}
	}

	void cut() {
		copy();
		delete();
	}

	void paste() {
		StudySession session = viewer.session();
		List<Element> pasted = new ArrayList<>();
		clipping.ifPresent(copied -> session.editOrExplain(Messages.text("menu.paste"),
				() -> pasted.addAll(copied.pasteInto(session.study()))));
		session.select(pasted);
	}

	void selectAll() {
		List<?> cards = viewer.diagram().getChildren();
		viewer.setSelection(new StructuredSelection(cards));
	}

	void rename() {
		viewer.selected(Element.class).stream().limit(1).flatMap(element -> viewer.card(element).stream())
				.forEach(CardPart::rename);
	}

	void delete() {
		Deletion.ask(viewer.getControl().getShell(), viewer.session(), viewer.selected(Element.class),
				viewer.selected(Link.class));
	}
}
