package org.caudal.workbench.session;

import java.util.Optional;
import java.util.function.Consumer;

import org.caudal.workbench.Controls;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/** Keeps a composite filled for whichever study is in front in a window. */
public final class ActiveStudy implements IPartListener2 {
	private final IWorkbenchWindow window;
	private final Composite parent;
	private final Consumer<Optional<StudySession>> fill;
	private Optional<StudySession> session = Optional.empty();

	private ActiveStudy(IWorkbenchWindow window, Composite parent, Consumer<Optional<StudySession>> fill) {
		this.window = window;
		this.parent = parent;
		this.fill = fill;
	}

	/** The study that an editor shows, if it shows one. The editor may be null. */
	public static Optional<StudySession> of(IEditorPart editor) {
		return Optional.ofNullable(Adapters.adapt(editor, StudySession.class));
	}

	/** The study in front in a window, which may be null. */
	public static Optional<StudySession> in(IWorkbenchWindow window) {
		return Optional.ofNullable(window).map(IWorkbenchWindow::getActivePage).map(IWorkbenchPage::getActiveEditor)
				.flatMap(ActiveStudy::of);
	}

	/** Fills the composite now, and empties and fills it again whenever another study, or none, comes to the front. */
	public static void follow(IWorkbenchWindow window, Composite parent, Consumer<Optional<StudySession>> fill) {
		ActiveStudy follower = new ActiveStudy(window, parent, fill);
		IPartService parts = window.getPartService();
		parts.addPartListener(follower);
		parent.addListener(SWT.Dispose, event -> parts.removePartListener(follower));
		follower.session = in(window);
		fill.accept(follower.session);
	}

	@Override
	public void partActivated(IWorkbenchPartReference part) {
		update();
	}

	@Override
	public void partBroughtToTop(IWorkbenchPartReference part) {
		update();
	}

	@Override
	public void partClosed(IWorkbenchPartReference part) {
		Controls.later(this::update);
	}

	private void update() {
		Optional<StudySession> now = parent.isDisposed() ? session : in(window);
		if (!now.equals(session)) {
			session = now;
			Controls.clear(parent);
			fill.accept(now);
			parent.layout(true, true);
		}
	}
}
