package org.caudal.application;

import java.util.stream.Stream;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The window's one layout. */
public final class PlanningPerspective implements IPerspectiveFactory {
	static final String ID = "org.caudal.application.perspective";

	@Override
	public void createInitialLayout(IPageLayout layout) {
		layout.setFixed(true);
		String editor = layout.getEditorArea();
		layout.addView(view("outline"), IPageLayout.LEFT, 0.14f, editor);
		layout.addView(view("runs"), IPageLayout.BOTTOM, 0.72f, view("outline"));
		layout.addView(view("properties"), IPageLayout.RIGHT, 0.71f, editor);
		layout.addView(view("problems"), IPageLayout.BOTTOM, 0.81f, editor);
		Stream.of("outline", "runs", "properties", "problems")
				.forEach(name -> layout.getViewLayout(view(name)).setCloseable(false));
	}

	private static String view(String name) {
		return "org.caudal.workbench.views." + name;
	}
}
