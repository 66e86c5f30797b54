package org.caudal.workbench.help;

import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual at its contents, or at what is on screen if plugin.xml says {@code :HERE} behind the class. */
public final class ManualHandler extends AbstractHandler implements IExecutableExtension {
	private boolean here;

	@Override
	public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
		here = "HERE".equals(data);
	}

	@Override
	public Object execute(ExecutionEvent event) {
		IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
		Shell shell = Optional.ofNullable(window.getShell().getDisplay().getActiveShell()).orElse(window.getShell());
		// A pop-up would take the manual with it when it closes.
		Shell owner = (shell.getStyle() & SWT.TITLE) == 0 ? window.getShell() : shell;
		ManualWindow.open(owner, here ? Topics.onScreen(owner, window) : Topics.CONTENTS);
		return null;
	}
}
