package org.caudal.application;

import java.util.Optional;
import java.util.function.Consumer;

import org.caudal.workbench.Controls;
import org.caudal.workbench.editor.StartInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.services.IEvaluationService;

/** Closes the start page when a study opens, and opens it again when the last editor closes. */
record StartPageKeeper(IWorkbenchWindow window) implements IPartListener2 {
	@Override
	public void partOpened(IWorkbenchPartReference part) {
		if (part instanceof IEditorReference && !part.getId().equals(StartInput.EDITOR_ID)) {
			whenSettled(page -> page.closeEditors(page.findEditors(null, StartInput.EDITOR_ID, IWorkbenchPage.MATCH_ID),
					false));
		}
	}

	@Override
	public void partClosed(IWorkbenchPartReference part) {
		whenSettled(page -> {
			window.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
			if (page.getEditorReferences().length == 0) {
				StartInput.open(window);
			}
		});
	}

	private void whenSettled(Consumer<IWorkbenchPage> action) {
		Controls.later(() -> Optional.ofNullable(window.getActivePage()).filter(page -> !window.isClosing())
				.ifPresent(action));
	}
}
