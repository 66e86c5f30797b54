package org.caudal.workbench.views;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;
import static org.caudal.model.CaudalPackage.Literals.PLACE__X;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.edit.Clipping;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.Deletion;
import org.caudal.workbench.session.StudySession;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The menu and the keys of the outline. They act on the elements that are selected in it, and so on no hidden one. */
record OutlineActions(Tree tree, StudySession session) {
	private static final Column NAME = Column.of(ELEMENT__NAME);

	void install() {
		Menu menu = new Menu(tree);
		Controls.menuItem(menu, Messages.text("outline.diagram"), this::showOnDiagram);
		Controls.menuItem(menu, Messages.text("outline.table"), this::showInTable);
		new MenuItem(menu, SWT.SEPARATOR);
		Controls.menuItem(menu, Messages.text("outline.rename") + "\tF2", this::rename);
		Controls.menuItem(menu, Messages.text("outline.duplicate"), this::duplicate);
		Controls.menuItem(menu, Messages.text("outline.delete"), this::delete);
		menu.addListener(SWT.Show, event -> {
			int count = selected().size();
			boolean[] enabled = { count == 1, count == 1, true, count == 1, count > 0, count > 0 };
			IntStream.range(0, enabled.length).forEach(i -> menu.getItem(i).setEnabled(enabled[i]));
		});
		tree.setMenu(menu);
		tree.addListener(SWT.KeyDown, event -> {
			if (event.keyCode == SWT.DEL) {
				delete();
			} else if (event.keyCode == SWT.F2 && selected().size() == 1) {
				rename();
			}
		});
	}

	private List<Element> selected() {
		return Arrays.stream(tree.getSelection()).map(TreeItem::getData).filter(Element.class::isInstance)
				.map(Element.class::cast).toList();
	}

	private void showOnDiagram() {
		selected().get(0).getPlaces().stream().limit(1).forEach(place -> session.show(Spot.of(place, PLACE__X)));
	}

	private void showInTable() {
		Element element = selected().get(0);
		// Only its table has the list that it is in; and the page in front is then asked first.
		session.show(Spot.of(session.study(), element.eContainmentFeature()));
		session.show(Spot.of(element, ELEMENT__NAME));
	}

	private void rename() {
		Element element = selected().get(0);
		String label = Messages.text("outline.renameOf", element.getName());
		InputDialog dialog = new InputDialog(tree.getShell(), label, NAME.label(), element.getName(),
				typed -> objection(element, typed).orElse(null));
		if (dialog.open() == Window.OK) {
			session.editOrExplain(label, () -> ElementEdits.set(element, NAME, dialog.getValue(), NumberReader.TYPED));
		}
	}

	private static Optional<String> objection(Element element, String name) {
		try {
			ElementEdits.parse(element, NAME, name, NumberReader.TYPED);
			return Optional.empty();
		} catch (ValueException e) {
			return Optional.of(e.getMessage());
		}
	}

	private void duplicate() {
		Clipping originals = new Clipping(selected());
		List<Element> copies = new ArrayList<>();
		session.editOrExplain(Messages.text("outline.duplicate"),
				() -> copies.addAll(originals.pasteInto(session.study())));
		session.select(copies);
	}

	private void delete() {
		Deletion.ask(tree.getShell(), session, selected(), List.of());
	}
}
