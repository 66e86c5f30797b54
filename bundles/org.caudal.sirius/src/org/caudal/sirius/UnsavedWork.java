package org.caudal.sirius;

import java.nio.file.Path;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.storage.StudyResource;
import org.caudal.workbench.Controls;
import org.caudal.workbench.editor.DiskWatch;
import org.caudal.workbench.editor.Recovery;
import org.caudal.workbench.editor.StudyInput;
import org.caudal.workbench.editor.StudyOpener;
import org.caudal.workbench.session.StudySession;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchWindow;

/** Keeps the edits of a study that is open in Sirius from being lost: to a crash, a failed save or a closing. */
final class UnsavedWork {
	private enum Answer {
		SAVE, DISCARD, CANCEL
	}

	private final IWorkbenchWindow window;
	private final Aird aird;
	private final StudySession session;
	private final Widget life;
	private final Recovery recovery;

	private volatile boolean saveFailed;

	/** Acts for as long as a widget lives. */
	UnsavedWork(IWorkbenchWindow window, Aird aird, Widget life) {
		this.window = window;
		this.aird = aird;
		this.life = life;
		session = SharedStudy.sessionOf(aird.study());
		recovery = new Recovery(session, life, this::exists, this::file);
		SaveFailures.explain(aird, this::saved);
		DiskWatch watch = new DiskWatch(this::changedOnDisk);
		file().ifPresent(watch::expect);
		life.addListener(SWT.Dispose, event -> watch.close());
	}

	boolean exists() {
		return session.isTyping() || aird.isDirty();
	}

	String fileName() {
		return URI.decode(aird.study().eResource().getURI().lastSegment());
	}

	/** Asks whether to save, if there is anything to. Returns whether the editors may then close. */
	boolean settle() {
		Answer answer = exists() ? ask() : Answer.DISCARD;
		if (answer == Answer.SAVE && session.finishTyping()) {
			aird.save(new NullProgressMonitor());
		}
		return answer == Answer.DISCARD || !exists();
	}

	private Answer ask() {
		int button = MessageDialog.open(MessageDialog.QUESTION, window.getShell(), Messages.text("close.title"),
				Controls.literal(Messages.text("close.question", fileName())), SWT.NONE, Messages.text("close.save"),
				Messages.text("close.discard"), IDialogConstants.CANCEL_LABEL);
		return button == SWT.DEFAULT ? Answer.CANCEL : Answer.values()[button];
	}

	/** The workbench closes the editors even if the save that it asked for has failed. The built-in one takes over. */
	void rescue() {
		if (saveFailed && aird.justOpened() && window.getActivePage() != null) {
			StudyInput unsaved = new StudyInput(file(), StudyResource.copy(aird.study()), Optional.empty(), true);
			Controls.later(() -> new StudyOpener(window).show(unsaved));
		}
	}

	private void saved(boolean worked) {
		saveFailed = !worked;
		Controls.later(() -> {
			if (!life.isDisposed()) {
				recovery.update();
			}
		});
	}

	private Optional<Path> file() {
		return StudyWindow.fileOf(aird.study());
	}

	private void changedOnDisk() {
		file().filter(file -> file.toFile().lastModified() != aird.study().eResource().getTimeStamp())
				.ifPresent(file -> MessageDialog.openWarning(window.getShell(), Messages.text("disk.title"),
						Controls.literal(Messages.text("disk.changed", file))));
	}
}
