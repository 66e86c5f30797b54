package org.caudal.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyForm;
import org.caudal.messages.Messages;
import org.caudal.model.storage.StudyResource;
import org.caudal.workbench.Background;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.editor.StudyEditor;
import org.caudal.workbench.editor.StudyOpener;
import org.caudal.workbench.session.ActiveStudy;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Open in Sirius: for the study in the built-in editor, the file selected in a navigator, or one that it asks for. */
public final class OpenHandler extends AbstractHandler {
	@Override
	public Object execute(ExecutionEvent event) {
		IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
		String title = Messages.text("open.title");
		if (!Sirius.isInstalled()) {
			MessageDialog.openError(window.getShell(), title, Messages.text("sirius.missing"));
			return null;
		}
		fileOf(event).flatMap(file -> Background.await(window.getShell(), title, cancelled -> open(file, cancelled)))
				.ifPresent(aird -> StudyWindow.follow(window.getActivePage(), aird).openAll(aird.justOpened()));
		return null;
	}

	/** Sirius cannot be stopped halfway, so a session that nobody waits for any more is closed again. */
	private static Aird open(Path file, BooleanSupplier cancelled) throws FileException {
		try {
			Aird aird = Aird.open(file, new NullProgressMonitor());
			if (cancelled.getAsBoolean() && aird.justOpened()) {
				aird.close();
			}
			return aird;
		} catch (IOException e) {
			throw FileException.reading(file, e);
		} catch (CoreException e) {
			throw FileException.reading(file, new IOException(e.getMessage(), e));
		}
	}

	private static Optional<Path> fileOf(ExecutionEvent event) {
		if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile file
				&& StudyResource.EXTENSION.equals(file.getFileExtension())) {
			return Optional.of(file.getLocation().toPath());
		} else if (HandlerUtil.getActiveEditor(event) instanceof StudyEditor editor) {
			return handOver(editor);
		}
		return ActiveStudy.of(HandlerUtil.getActiveEditor(event))
				.flatMap(session -> StudyWindow.fileOf(session.study()))
				.or(() -> FileDialogs.open(HandlerUtil.getActiveShell(event), Messages.text("open.title"),
						Messages.text("open.filter"), "*." + StudyResource.EXTENSION))
				.flatMap(file -> builtInEditorOf(HandlerUtil.getActiveWorkbenchWindow(event), file)
						.map(OpenHandler::handOver).orElse(Optional.of(file)));
	}

	private static Optional<StudyEditor> builtInEditorOf(IWorkbenchWindow window, Path file) {
		return new StudyOpener(window).editorOf(file).filter(StudyEditor.class::isInstance)
				.map(StudyEditor.class::cast);
	}

	/** Two copies of a study would overwrite each other, so the built-in editor saves and closes. */
	private static Optional<Path> handOver(StudyEditor editor) {
		boolean inFile = editor.store().source().flatMap(StudyForm::of).equals(Optional.of(StudyForm.CAUDAL));
		if ((editor.isDirty() || !inFile) && !editor.store().save()) {
			return Optional.empty();
		}
		editor.getSite().getPage().closeEditor(editor, false);
		return editor.store().source();
	}
}
