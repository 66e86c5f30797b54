package org.caudal.workbench.commands;

import java.nio.file.Files;
import java.nio.file.Path;

import org.caudal.io.study.StudyFiles;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.StudyValidator;
import org.caudal.report.PlanFile;
import org.caudal.report.analysis.Report;
import org.caudal.report.policy.PolicyFile;
import org.caudal.workbench.Controls;
import org.caudal.workbench.ExportNotice;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.results.Reports;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;

/** Writes the study in front, or the result that it shows, in forms other than its own file. */
record Exports(IEditorPart editor, StudySession session) {
	void plan() {
		FileDialogs.save(shell(), Messages.text("export.plan"), FileDialogs.baseName(editor), PlanFile.EXTENSION)
				.filter(file -> FileDialogs.write(shell(), file, PlanFile.content(shown().solved().orElseThrow())))
				.ifPresent(file -> ExportNotice.showWithoutOpening(shell(), file));
	}

	void policy() {
		FileDialogs.save(shell(), Messages.text("export.policy"), FileDialogs.baseName(editor), PolicyFile.EXTENSION)
				.filter(file -> FileDialogs.write(shell(), file, PolicyFile.content(shown().trained().orElseThrow())))
				.ifPresent(file -> ExportNotice.showWithoutOpening(shell(), file));
	}

	void results(String extension) {
		Reports.save(shell(),
				session.runs().compared().<Report>map(Runs.Compared::report).orElseGet(() -> shown().report()),
				extension);
	}

	void workbook() {
		if (isComplete()) {
			FileDialogs.save(shell(), Messages.text("export.study"), FileDialogs.baseName(editor), "xlsx")
					.ifPresent(this::study);
		}
	}

	void folder() {
		if (isComplete()) {
			FileDialogs.folder(shell(), Messages.text("export.study"))
					.filter(folder -> !Files.exists(folder.resolve("periods.csv"))
							|| MessageDialog.openQuestion(shell(), Messages.text("export.study"),
									Controls.literal(Messages.text("export.replace", folder))))
					.ifPresent(this::study);
		}
	}

	private void study(Path target) {
		Study copy = EcoreUtil.copy(session.study());
		if (FileDialogs.write(shell(), () -> StudyFiles.write(copy, target))) {
			ExportNotice.show(shell(), target);
		}
	}

	private boolean isComplete() {
		boolean valid = StudyValidator.problems(session.study()).stream().noneMatch(Problem::isError);
		if (!valid) {
			MessageDialog.openError(shell(), Messages.text("export.study"), Messages.text("export.errors"));
		}
		return valid;
	}

	private Runs.Entry shown() {
		return session.runs().shown().orElseThrow();
	}

	private Shell shell() {
		return editor.getSite().getShell();
	}
}
