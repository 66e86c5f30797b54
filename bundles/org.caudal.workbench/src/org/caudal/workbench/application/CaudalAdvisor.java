package org.caudal.workbench.application;

import java.nio.file.Path;
import java.util.Optional;

import org.caudal.workbench.editor.StudyOpener;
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
		firstStudy.ifPresent(study -> StudyOpener.open(window, study));
	}
}
