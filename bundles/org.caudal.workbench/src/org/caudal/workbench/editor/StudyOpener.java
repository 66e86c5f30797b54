package org.caudal.workbench.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

import org.caudal.io.FileException;
import org.caudal.io.study.Finding;
import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.workbench.Messages;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** Reads a study in the background, and opens its editor. */
public final class StudyOpener {
	private StudyOpener() {
	}

	/** Opens a study in any of its forms, or says why it cannot. */
	public static void open(IWorkbenchWindow window, Path path) {
		Display display = window.getShell().getDisplay();
		Job.create(Messages.text("open.job", path.getFileName()), monitor -> {
			try {
				LoadedStudy loaded = StudyFiles.read(path);
				String faults = loaded.findings(List.of()).stream().limit(10).map(Finding::toString)
						.collect(Collectors.joining("\n"));
				display.asyncExec(() -> {
					if (loaded.isWhole()) {
						show(window, new StudyInput(path.toAbsolutePath().normalize(), loaded.study()));
					} else {
						refuse(window, faults);
					}
				});
			} catch (FileException e) {
				display.asyncExec(() -> refuse(window, e.getMessage()));
			}
		}).schedule();
	}

	private static void show(IWorkbenchWindow window, StudyInput input) {
		try {
			window.getActivePage().openEditor(input, StudyEditor.ID);
		} catch (PartInitException e) {
			refuse(window, e.getMessage());
		}
	}

	private static void refuse(IWorkbenchWindow window, String reason) {
		MessageDialog.openError(window.getShell(), Messages.text("open.failed"), reason);
	}
}
