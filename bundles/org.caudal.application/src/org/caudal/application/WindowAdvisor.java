package org.caudal.application;

import org.caudal.workbench.Look;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the window. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
	WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
		super(configurer);
	}

	@Override
	public void preWindowOpen() {
		IWorkbenchWindowConfigurer window = getWindowConfigurer();
		window.setInitialSize(WindowMemory.usualSize());
		window.setShowCoolBar(true);
		window.setShowStatusLine(false);
	}

	@Override
	public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
		return new ActionBarAdvisor(configurer) {
			@Override
			protected void makeActions(IWorkbenchWindow window) {
				// These keep the platform's Save commands enabled at the right times.
				register(ActionFactory.SAVE.create(window));
				register(ActionFactory.SAVE_AS.create(window));
			}
		};
	}

	@Override
	public void postWindowCreate() {
		getWindowConfigurer().getWindow().getShell()
				.setImages(new Image[] { Look.icon("caudal"), Look.icon("caudal-64") });
		WindowMemory.restore(getWindowConfigurer().getWindow().getShell());
	}
}
