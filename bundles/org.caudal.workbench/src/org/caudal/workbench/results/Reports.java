package org.caudal.workbench.results;

import java.util.Objects;

import org.caudal.io.FileException;
import org.caudal.messages.Messages;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.ReportFile;
import org.caudal.workbench.Controls;
import org.caudal.workbench.ExportNotice;
import org.caudal.workbench.FileDialogs;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Saves reports. */
public final class Reports {
	private Reports() {
	}

	/** Asks where to save a report, as {@code html} or {@code xlsx}, and saves it. */
	public static void save(Shell shell, Report report, String extension) {
		String name = Objects.requireNonNullElse(report.study().getSettings().getName(), "Caudal") + " - "
				+ report.title();
		FileDialogs.save(shell, Messages.text("report.save"), name, extension).ifPresent(file -> {
			try {
				if (FileDialogs.write(shell, file, ReportFile.content(report, file))) {
					ExportNotice.show(shell, file);
				}
			} catch (FileException e) {
				MessageDialog.openError(shell, Messages.text("file.notSaved"), Controls.literal(e.getMessage()));
			}
		});
	}
}
