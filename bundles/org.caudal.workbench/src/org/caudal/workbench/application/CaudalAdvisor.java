package org.caudal.workbench.application;

import java.nio.file.Path;
import java.util.Optional;

import org.caudal.workbench.Controls;
import org.caudal.workbench.editor.Recovery;
import org.caudal.workbench.editor.StudyOpener;
import org.caudal.workbench.start.StartPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the workbench. */
public final class CaudalAdvisor extends WorkbenchAdvisor {
	private final Optional<Path> firstStudy;

	/** Takes the study to open at the start, if any. */
	public CaudalAdvisor(Optional<Path> firstStudy) {
		this.firstStudy = firstStudy;
	}

	@Override
	public String getInitialWindowPerspectiveId() {
		return PlanningPerspective.ID;
	}

	@Override
	public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
		return new WindowAdvisor(configurer);
	}

	@Override
	public void postStartup() {
		IWorkbenchWindow window = getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0];
		StartPage.show(window);
		window.getActivePage().addPartListener(new StartPageKeeper(window));
		firstStudy.ifPresent(new StudyOpener(window)::open);
		Controls.later(() -> Recovery.offer(window));
	}

	@Override
	public void postShutdown() {
		Recovery.flush();
	}
}
