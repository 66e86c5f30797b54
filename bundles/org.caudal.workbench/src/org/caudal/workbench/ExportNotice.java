package org.caudal.workbench;

import java.nio.file.Files;
import java.nio.file.Path;

import org.caudal.messages.Messages;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;

/** Says that something has been exported, and where to, and offers to open it. */
public final class ExportNotice {
	private ExportNotice() {
	}

	/** For a file that another program opens, or for a folder. */
	public static void show(Shell shell, Path written) {
		if (Files.isDirectory(written)) {
			showWithoutOpening(shell, written);
			return;
		}
		int answer = ask(shell, written, Messages.text("export.open"), Messages.text("export.openFolder"),
				Messages.text("export.close"));
		if (answer == 0 || answer == 1) {
			launch(shell, answer == 0 ? written : written.toAbsolutePath().getParent());
		}
	}

	/** For a file that only Caudal opens. */
	public static void showWithoutOpening(Shell shell, Path written) {
		if (ask(shell, written, Messages.text("export.openFolder"), Messages.text("export.close")) == 0) {
			launch(shell, Files.isDirectory(written) ? written : written.toAbsolutePath().getParent());
		}
	}

	private static int ask(Shell shell, Path written, String... buttons) {
		return MessageDialog.open(MessageDialog.INFORMATION, shell, Messages.text("export.doneTitle"),
				Controls.literal(
						Messages.text("export.done", written.getFileName(), written.toAbsolutePath().getParent())),
				SWT.NONE, buttons);
	}

	private static void launch(Shell shell, Path path) {
		if (!Program.launch(path.toAbsolutePath().toString())) {
			MessageDialog.openWarning(shell, Messages.text("export.doneTitle"),
					Controls.literal(Messages.text("export.noProgram", path)));
		}
	}
}
