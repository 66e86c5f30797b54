package org.caudal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.Clipping;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.StudySession;
import org.eclipse.gef.KeyHandler;
import org.eclipse.gef.ui.parts.GraphicalViewerKeyHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Menu;

/** What the keys, the menu and the buttons of a diagram do. */
final class DiagramActions {
	/** Shared by all diagrams, so that elements can go from one study to another. */
	private static Optional<Clipping> clipping = Optional.empty();

	private final DiagramViewer viewer;

	DiagramActions(DiagramViewer viewer) {
		this.viewer = viewer;
	}

	KeyHandler keys() {
		return new GraphicalViewerKeyHandler(viewer) {
			@Override
			public boolean keyPressed(KeyEvent event) {
				switch (event.keyCode) {
				case SWT.DEL, SWT.BS -> delete();
				case SWT.F2 -> rename();
				default -> {
					return super.keyPressed(event);
				}
				}
				return true;
			}
		};
	}

	Menu menu() {
		Menu menu = new Menu(viewer.getControl());
		Controls.menuItem(menu, Messages.text("menu.rename"), this::rename);
		Controls.menuItem(menu, Messages.text("menu.cut"), this::cut);
		Controls.menuItem(menu, Messages.text("menu.copy"), this::copy);
		Controls.menuItem(menu, Messages.text("menu.delete"), this::delete);
		Controls.menuItem(menu, Messages.text("menu.paste"), this::paste);
		menu.addListener(SWT.Show, event -> {
			int elements = viewer.selected(Element.class).size();
			boolean[] enabled = { elements == 1, elements > 0, elements > 0, !viewer.getSelectedEditParts().isEmpty(),
					clipping.isPresent() };
			IntStream.range(0, enabled.length).forEach(i -> menu.getItem(i).setEnabled(enabled[i]));
		});
		return menu;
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
		viewer.session().select(ElementKind.elementsOn(viewer.kind(), viewer.session().study()));
	}

	private void rename() {
		viewer.selected(Element.class).stream().limit(1).flatMap(element -> viewer.card(element).stream())
				.forEach(CardPart::rename);
	}

	private void delete() {
		Study study = viewer.session().study();
		List<Element> elements = viewer.selected(Element.class);
		List<Link> links = viewer.selected(Link.class);
		// Rows that belong to an element are drawn as links, so their loss is in plain sight.
		long rows = ElementEdits.rowsAbout(study, elements).stream().filter(row -> row.eContainer() == study).count();
		String label = Messages.text("edit.delete");
		if (rows == 0 || MessageDialog.openConfirm(viewer.getControl().getShell(), label,
				Messages.text("delete.rows", rows))) {
			viewer.session().editOrExplain(label, () -> {
				links.forEach(Link::disconnect);
				ElementEdits.delete(study, elements);
			});
		}
	}
}
