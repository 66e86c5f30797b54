package org.caudal.application;

import org.caudal.workbench.session.ActiveStudy;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.views.SessionView;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Resets the layout, or takes the keyboard to a view. plugin.xml names which after the class, behind a colon. */
public final class LayoutCommands extends AbstractHandler implements IExecutableExtension {
	private String name;

	@Override
	public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
		name = (String) data;
	}

	@Override
	public Object execute(ExecutionEvent event) throws ExecutionException {
		IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
		if (!Pane.VIEWS.contains(name)) {
			WindowMemory.reset(window);
			// The views that were there already have been put back in sight, wanted or not.
			ActiveStudy.in(window).ifPresent(StudySession::pageTurned);
		} else if (window.getActivePage().findViewReference(PlanningPerspective.VIEW_PREFIX + name)
				.getView(true) instanceof SessionView view) {
			view.summon();
		}
		return null;
	}
}
