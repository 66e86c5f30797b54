package org.caudal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkTool;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The context menu of a diagram. It also does all that the palette does, for those who use no mouse. */
final class DiagramMenu {
	private final DiagramViewer viewer;
	private final DiagramActions actions;
	private final Menu menu;

	DiagramMenu(DiagramViewer viewer, DiagramActions actions) {
		this.viewer = viewer;
		this.actions = actions;
		menu = new Menu(viewer.getControl());
		menu.addListener(SWT.Show, event -> fill());
		viewer.getControl().setMenu(menu);
	}

	private void fill() {
		Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
		List<Element> elements = viewer.selected(Element.class);
		Menu kinds = submenu(Messages.text("menu.add"));
		ElementKind.on(viewer.kind()).forEach(kind -> Controls.menuItem(kinds, kind.label(), () -> actions.add(kind)));
		if (elements.size() == 1) {
			LinkTool.on(viewer.kind()).forEach(tool -> offerLinks(tool, elements.get(0)));
		}
		new MenuItem(menu, SWT.SEPARATOR);
		item(Messages.text("menu.rename"), actions::rename, elements.size() == 1);
		item(Messages.text("menu.cut"), actions::cut, !elements.isEmpty());
		item(Messages.text("menu.copy"), actions::copy, !elements.isEmpty());
		item(Messages.text("menu.paste"), actions::paste, actions.canPaste());
		item(Messages.text("menu.delete"), actions::delete, !viewer.getSelectedEditParts().isEmpty());
		new MenuItem(menu, SWT.SEPARATOR);
		item(Messages.text("menu.find"), actions::find, true);
		item(Messages.text("bar.layout"), actions::arrange, true);
	}

	private void offerLinks(LinkTool tool, Element source) {
		List<Link> allowed = new ArrayList<>();
		for (Element target : viewer.diagram().places().keySet()) {
			try {
				allowed.add(tool.propose(source, target, Optional.empty()));
			} catch (ValueException refused) {
				// Only what can be done is offered.
			}
		}
		if (!allowed.isEmpty()) {
			Menu targets = submenu(tool.label());
			allowed.forEach(link -> Controls.menuItem(targets, Controls.literal(link.target().getName()),
					() -> viewer.session().editOrExplain(Messages.text("edit.link"), link::connect)));
		}
	}

	private Menu submenu(String text) {
		MenuItem item = new MenuItem(menu, SWT.CASCADE);
		item.setText(text);
		item.setMenu(new Menu(item));
		return item.getMenu();
	}

	private void item(String text, Runnable action, boolean enabled) {
		Controls.menuItem(menu, text, action);
		menu.getItem(menu.getItemCount() - 1).setEnabled(enabled);
	}
}
