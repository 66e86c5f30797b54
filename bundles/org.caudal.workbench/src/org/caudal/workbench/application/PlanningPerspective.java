package org.caudal.workbench.application;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The window's one layout. */
public final class PlanningPerspective implements IPerspectiveFactory {
	static final String ID = "org.caudal.workbench.perspective";

	@Override
	public void createInitialLayout(IPageLayout layout) {
		layout.setEditorAreaVisible(true);
	}
}
