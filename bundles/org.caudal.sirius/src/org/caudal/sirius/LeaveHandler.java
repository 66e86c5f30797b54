package org.caudal.sirius;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

import org.caudal.workbench.editor.StudyOpener;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.views.ActiveStudy;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Closes a study's Sirius editors, and opens it in the built-in editor. */
public final class LeaveHandler extends AbstractHandler {
	@Override
	public Object execute(ExecutionEvent event) {
		IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
		Optional<StudySession> session = ActiveStudy.in(window);
		Optional<Path> file = session.flatMap(open -> StudyWindow.fileOf(open.study()));
		IWorkbenchPage page = window.getActivePage();
		if (file.isPresent() && page.closeEditors(Arrays.stream(page.getEditorReferences())
				.filter(reference -> ActiveStudy.of(reference.getEditor(false)).equals(session))
				.toArray(IEditorReference[]::new), true)) {
			new StudyOpener(window).open(file.get());
		}
		return null;
	}
}
