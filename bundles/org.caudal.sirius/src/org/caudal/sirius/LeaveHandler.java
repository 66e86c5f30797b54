package org.caudal.sirius;

import java.nio.file.Path;
import java.util.Optional;

import org.caudal.model.Study;
import org.caudal.workbench.editor.StudyOpener;
import org.caudal.workbench.session.ActiveStudy;
import org.caudal.workbench.session.StudySession;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Closes a study's Sirius editors, and opens it in the built-in editor. */
public final class LeaveHandler extends AbstractHandler {
	@Override
	public Object execute(ExecutionEvent event) {
		IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
		Optional<Study> study = ActiveStudy.in(window).map(StudySession::study);
		Optional<Path> file = study.flatMap(StudyWindow::fileOf);
		if (file.isPresent() && study.flatMap(StudyWindow::of).map(StudyWindow::leave).orElse(false)) {
			new StudyOpener(window).open(file.get());
		}
		return null;
	}
}
