package org.caudal.workbench.commands;

import org.caudal.messages.Messages;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.editor.StartInput;
import org.caudal.workbench.editor.StudyOpener;
import org.caudal.workbench.start.HelpDialogs;
import org.caudal.workbench.start.NewStudyDialog;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands that need no study. plugin.xml names one of them after the class, behind a colon. */
public final class WindowCommands extends AbstractHandler implements IExecutableExtension {
	private Kind kind;

	private enum Kind {
		NEW, OPEN, OPEN_FOLDER, START, GUIDE, INSTALL, INSTALLED, ABOUT
	}

	@Override
	public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
		kind = Kind.valueOf((String) data);
	}

	@Override
	public Object execute(ExecutionEvent event) {
		IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
		StudyOpener opener = new StudyOpener(window);
		switch (kind) {
		case NEW -> NewStudyDialog.openIn(window);
		case OPEN -> opener.ask();
		case OPEN_FOLDER -> FileDialogs.folder(window.getShell(), Messages.text("open.folder")).ifPresent(opener::open);
		case START -> StartInput.open(window);
		case GUIDE -> HelpDialogs.guide(window.getShell());
		case INSTALL -> Software.install();
		case INSTALLED -> Software.manage(window);
		case ABOUT -> HelpDialogs.about(window.getShell());
		}
		return null;
	}
}
