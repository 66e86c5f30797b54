package org.caudal.application;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The window's one perspective, laid out as the user last left it. */
public final class PlanningPerspective implements IPerspectiveFactory {
	static final String ID = "org.caudal.application.perspective";
	static final String VIEW_PREFIX = "org.caudal.workbench.views.";

	@Override
	public void createInitialLayout(IPageLayout layout) {
		layout.setFixed(true);
		divide(layout, WindowMemory.layout(), layout.getEditorArea());
		Pane.VIEWS.forEach(name -> layout.getViewLayout(VIEW_PREFIX + name).setCloseable(false));
	}

	/** A pane begins as its editors, or else as its first stack, and the rest is cut off from that. */
	private static void divide(IPageLayout layout, Pane pane, String present) {
		if (!(pane instanceof Pane.Split split)) {
			return;
		}
		boolean addsFirst = split.second().hasEditors();
		Pane added = addsFirst ? split.first() : split.second();
		int before = split.beside() ? IPageLayout.LEFT : IPageLayout.TOP;
		int after = split.beside() ? IPageLayout.RIGHT : IPageLayout.BOTTOM;
		Pane.Stack stack = (Pane.Stack) added.leaves().findFirst().orElseThrow();
		String id = ID + "." + stack;
		IFolderLayout folder = layout.createFolder(id, addsFirst ? before : after, (float) split.share(), present);
		stack.views().forEach(name -> folder.addView(VIEW_PREFIX + name));
		divide(layout, added, id);
		divide(layout, addsFirst ? split.second() : split.first(), present);
	}
}
