package org.caudal.workbench.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.caudal.io.FileException;
import org.caudal.io.study.StudyFiles;
import org.caudal.io.study.StudyForm;
import org.caudal.messages.Messages;
import org.caudal.model.storage.AtomicFile;
import org.caudal.model.storage.StudyResource;
import org.caudal.workbench.Controls;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.pages.Banner;
import org.caudal.workbench.session.RunHistory;
import org.caudal.workbench.session.StudySession;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/**
 * Keeps an open study safe on disk. Save writes only {@code .caudal} files: a workbook or a folder may hold formulas
 * and notes that writing it again would lose, and cannot hold a study that is half drawn.
 */
public final class StudyStore {
	private final StudyEditor editor;
	private final StudySession session;
	private final Banner banner;
	private final Recovery recovery;
	private final DiskWatch watch;
	private Optional<Path> source;
	private boolean differsFromDisk;

	StudyStore(StudyEditor editor, StudyInput input, Banner banner, Control owner) {
		this.editor = editor;
		this.banner = banner;
		session = editor.session();
		source = input.source();
		differsFromDisk = input.unsaved();
		recovery = new Recovery(session, owner, this::hasUnsavedEdits, this::source);
		watch = new DiskWatch(this::changedOnDisk);
		source.ifPresent(watch::expect);
		source.ifPresent(session.runs()::keepWith);
		owner.addListener(SWT.Dispose, event -> watch.close());
		recovery.update();
	}

	/** The file or folder that the study came from or was last saved to. */
	public Optional<Path> source() {
		return source;
	}

	boolean isUnsaved() {
		return hasUnsavedEdits() || session.runs().history().hasUnkept();
	}

	private boolean hasUnsavedEdits() {
		return differsFromDisk || session.isTyping() || session.stack().isSaveNeeded();
	}

	/** Saves to the study's {@code .caudal} file, or asks for one. Returns whether it was saved. */
	public boolean save() {
		Optional<Path> file = source.filter(path -> StudyForm.of(path).equals(Optional.of(StudyForm.CAUDAL)));
		if (file.isEmpty()) {
			return saveAs();
		}
		boolean allowed = !watch.hasChanged() || !Files.exists(file.get())
				|| MessageDialog.openQuestion(shell(), Messages.text("save.changedTitle"),
						Controls.literal(Messages.text("save.changed", file.get())));
		return allowed && saveTo(file.get());
	}

	boolean saveAs() {
		return session.finishTyping()
				&& FileDialogs
						.save(shell(), Messages.text("save.title"), FileDialogs.baseName(editor),
								StudyResource.EXTENSION)
						.map(this::saveTo).orElse(false);
	}

	/** Saves to a {@code .caudal} file, keeping what it held before beside it as {@code .bak}. */
	public boolean saveTo(Path file) {
		if (!session.finishTyping() || !FileDialogs.write(shell(), () -> write(file))) {
			return false;
		}
		source = Optional.of(file);
		differsFromDisk = false;
		session.stack().saveIsDone();
		banner.hide();
		recovery.discard();
		RecentFiles.add(file);
		session.runs().keepWith(file);
		FileDialogs.write(shell(), RunHistory::flush);
		editor.savedTo(file);
		// An editor that is being closed stays open if that would lose a run.
		return !session.runs().history().hasUnkept();
	}

	private void write(Path file) throws FileException {
		try {
			AtomicFile.keepBackup(file);
		} catch (IOException e) {
			throw FileException.writing(file, e);
		}
		watch.whileWriting(file, () -> StudyFiles.write(session.study(), file));
	}

	private void changedOnDisk() {
		Path path = source.orElseThrow();
		boolean exists = Files.exists(path);
		Composite links = banner.show(exists ? Messages.text("disk.changed", path.getFileName())
				: Messages.text("disk.gone", path.getFileName()));
		if (exists) {
			Controls.link(links, Messages.text("disk.reload"), () -> reload(path));
		} else {
			keepMine();
		}
		Controls.link(links, Messages.text("disk.keep"), () -> {
			banner.hide();
			keepMine();
		});
		links.requestLayout();
	}

	private void keepMine() {
		differsFromDisk = true;
		recovery.update();
		editor.stateChanged();
	}

	private void reload(Path path) {
		if (!isUnsaved()
				|| MessageDialog.openQuestion(shell(), Messages.text("disk.reload"), Messages.text("disk.discard"))) {
			new StudyOpener(editor.getSite().getWorkbenchWindow()).replace(editor, path);
		}
	}

	private Shell shell() {
		return editor.getSite().getShell();
	}
}
