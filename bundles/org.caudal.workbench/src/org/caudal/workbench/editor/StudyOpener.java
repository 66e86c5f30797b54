package org.caudal.workbench.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.caudal.io.FileException;
import org.caudal.io.study.Example;
import org.caudal.io.study.Finding;
import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.io.study.StudyForm;
import org.caudal.io.table.Hints;
import org.caudal.messages.Messages;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.schema.DecimalMark;
import org.caudal.report.PlanFile;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.policy.PolicyFile;
import org.caudal.workbench.Controls;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.session.ActiveStudy;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** Reads studies, plans and policies in the background, and opens their editors in a window. */
public record StudyOpener(IWorkbenchWindow window) {
	private static final int FINDINGS_SHOWN = 8;

	/** Asks for a study or a plan, and opens it. Choosing any table of a folder opens the folder. */
	public void ask() {
		FileDialogs
				.open(window.getShell(), Messages.text("open.title"), Messages.text("open.filter"),
						"*.caudal;*.xlsx;*.csv;*.json;*." + PlanFile.EXTENSION + ";*." + PolicyFile.EXTENSION)
				.ifPresent(this::open);
	}

	/** Opens a study in any of its forms, a plan or a policy; or says why it cannot. */
	public void open(Path chosen) {
		Path absolute = chosen.toAbsolutePath().normalize();
		Path path = Files.isRegularFile(absolute) && StudyForm.extension(absolute).equals("csv") ? absolute.getParent()
				: absolute;
		read(path, Optional.empty(), input -> editorOf(path).ifPresentOrElse(window.getActivePage()::activate, () -> {
			RecentFiles.add(path);
			show(input);
		}));
	}

	/** Opens a copy of an example, which belongs to no file. */
	public void open(Example example) {
		read(example.folder(), Optional.empty(), input -> show(StudyInput.of(input.study())));
	}

	/** Opens an editor, in place of the start page. */
	public void show(StudyInput input) {
		try {
			window.getActivePage().openEditor(input, StudyEditor.ID);
		} catch (PartInitException e) {
			refuse(e.getMessage());
		}
	}

	/** Opens unsaved work in place of its file as last saved, which the user may well have opened after a crash. */
	void recover(StudyInput input) {
		Optional<IEditorPart> saved = input.source().flatMap(this::editorOf).filter(editor -> !editor.isDirty());
		show(input);
		saved.ifPresent(editor -> window.getActivePage().closeEditor(editor, false));
	}

	/** Reads a path again, and closes its old editor only if that works. */
	void replace(StudyEditor editor, Path path) {
		read(path, Optional.empty(), input -> {
			show(input);
			window.getActivePage().closeEditor(editor, false);
		});
	}

	/** The editor that has a path open, which may be another tool's. */
	public Optional<IEditorPart> editorOf(Path path) {
		return Arrays.stream(window.getActivePage().getEditorReferences()).map(reference -> reference.getEditor(false))
				.filter(editor -> editor instanceof StudyEditor own ? own.store().source().equals(Optional.of(path))
						: ActiveStudy.of(editor).map(session -> session.study().eResource())
								.filter(resource -> URI.createFileURI(path.toString()).equals(resource.getURI()))
								.isPresent())
				.findFirst();
	}

	private void read(Path path, Optional<DecimalMark> mark, Consumer<StudyInput> then) {
		Controls.inBackground(Messages.text("open.job", path.getFileName()), monitor -> {
			Runnable next = load(path, mark, then);
			Controls.later(() -> {
				if (!monitor.isCanceled() && window.getActivePage() != null) {
					next.run();
				}
				if (window.getActivePage() != null && window.getActivePage().getEditorReferences().length == 0) {
					StartInput.open(window);
				}
			});
		});
	}

	/** Returns what is left to do on the interface thread. */
	private Runnable load(Path path, Optional<DecimalMark> mark, Consumer<StudyInput> then) {
		try {
			if (List.of(PlanFile.EXTENSION, PolicyFile.EXTENSION).contains(StudyForm.extension(path))) {
				RunReport result = StudyForm.extension(path).equals(PlanFile.EXTENSION)
						? new PlanReport(PlanFile.read(path))
						: new PolicyReport(PolicyFile.read(path));
				return ready(
						new StudyInput(Optional.of(path), EcoreUtil.copy(result.study()), Optional.of(result), false),
						then);
			}
			LoadedStudy loaded = StudyFiles.read(path, new Hints(mark, Optional.empty()));
			if (loaded.isAmbiguous()) {
				return () -> FileDialogs.askDecimalMark(window.getShell())
						.ifPresent(chosen -> read(path, Optional.of(chosen), then));
			}
			List<Finding> findings = loaded.findings(List.of());
			String text = findings.stream().limit(FINDINGS_SHOWN).map(Finding::toString)
					.collect(Collectors.joining("\n\n"))
					+ (findings.size() > FINDINGS_SHOWN
							? "\n\n" + Messages.text("open.more", findings.size() - FINDINGS_SHOWN)
							: "");
			if (!loaded.isWhole()) {
				return () -> refuse(text);
			}
			return ready(new StudyInput(Optional.of(path), loaded.study(), Optional.empty(), false),
					findings.isEmpty() ? then
							: then.andThen(input -> MessageDialog.openWarning(window.getShell(), input.getName(),
									Controls.literal(text))));
		} catch (FileException e) {
			return () -> refuse(e.getMessage());
		} catch (OutOfMemoryError e) {
			return () -> refuse(Messages.text("solve.memory"));
		}
	}

	private static Runnable ready(StudyInput input, Consumer<StudyInput> then) {
		Places.complete(input.study());
		return () -> then.accept(input);
	}

	private void refuse(String reason) {
		MessageDialog.openError(window.getShell(), Messages.text("open.failed"), Controls.literal(reason));
	}
}
