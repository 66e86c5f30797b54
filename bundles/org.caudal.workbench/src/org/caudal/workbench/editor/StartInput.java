package org.caudal.workbench.editor;

import org.caudal.messages.Messages;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** The input of the start page, which is what the window shows while no study is open. */
public record StartInput() implements IEditorInput {
	/** The id under which the start page is registered. */
	public static final String EDITOR_ID = "org.caudal.workbench.startPage";

	/** Opens the start page, or brings it to the front. */
	public static void open(IWorkbenchWindow window) {
		try {
			window.getActivePage().openEditor(new StartInput(), EDITOR_ID);
		} catch (PartInitException e) {
			Platform.getLog(StartInput.class).log(e.getStatus());
		}
	}

	@Override
	public boolean exists() {
		return false;
	}

	@Override
	public ImageDescriptor getImageDescriptor() {
		return null;
	}

	@Override
	public String getName() {
		return Messages.text("start.start");
	}

	@Override
	public IPersistableElement getPersistable() {
		return null;
	}

	@Override
	public String getToolTipText() {
		return "";
	}

	@Override
	public <T> T getAdapter(Class<T> type) {
		return null;
	}
}
