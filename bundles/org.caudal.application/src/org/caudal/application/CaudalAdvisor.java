package org.caudal.application;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

import org.caudal.workbench.Controls;
import org.caudal.workbench.commands.SolveBar;
import org.caudal.workbench.editor.Recovery;
import org.caudal.workbench.editor.StartInput;
import org.caudal.workbench.editor.StudyOpener;
import org.caudal.workbench.session.RunHistory;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.services.IEvaluationService;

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
		// The study is read and laid out on the second core while the window is built.
		firstStudy.ifPresent(new StudyOpener(configurer.getWindow())::open);
		return new WindowAdvisor(configurer);
	}

	@Override
	public void postStartup() {
		IWorkbenchWindow window = getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0];
		SolveBar.addTo(window);
		WindowMemory.restoreViews(window.getActivePage());
		// Sirius brings parts of the IDE, whose menu entries and buttons do nothing for a planner.
		for (IConfigurationElement actionSet : Platform.getExtensionRegistry()
				.getConfigurationElementsFor("org.eclipse.ui.actionSets")) {
			window.getActivePage().hideActionSet(actionSet.getAttribute("id"));
		}
		Controls.later(this::hidePlatformPreferences);
		if (firstStudy.isEmpty()) {
			StartInput.open(window);
		}
		window.getActivePage().addPartListener(new StartPageKeeper(window));
		window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
		Controls.later(() -> Recovery.offer(window));
	}

	/** The pages of p2 and of secure storage are for programmers. Those of other people's plug-ins stay. */
	private void hidePlatformPreferences() {
		PreferenceManager pages = getWorkbenchConfigurer().getWorkbench().getPreferenceManager();
		Arrays.stream(pages.getRootSubNodes()).filter(node -> node.getId().startsWith("org.eclipse."))
				.forEach(pages::remove);
	}

	@Override
	public boolean preShutdown() {
		Arrays.stream(getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()).forEach(WindowMemory::keep);
		return true;
	}

	@Override
	public void postShutdown() {
		Recovery.flush();
		RunHistory.flush();
	}
}
