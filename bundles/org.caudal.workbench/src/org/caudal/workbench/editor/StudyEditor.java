package org.caudal.workbench.editor;

import java.nio.file.Path;
import java.util.Optional;

import org.caudal.workbench.Controls;
import org.caudal.workbench.pages.Banner;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.services.IEvaluationService;

/** The editor of one study: diagrams, tables, settings and results, as pages over one undo stack. */
public final class StudyEditor extends EditorPart {
	/** The id under which it is registered. */
	public static final String ID = "org.caudal.workbench.studyEditor";

	private StudySession session;
	private StudyStore store;
	private StudyPages pages;

	/** The study editor in front in a window, if one is. */
	public static Optional<StudyEditor> activeIn(IWorkbenchWindow window) {
		return Optional.ofNullable(window).map(IWorkbenchWindow::getActivePage).map(IWorkbenchPage::getActiveEditor)
				.filter(StudyEditor.class::isInstance).map(StudyEditor.class::cast);
	}

	@Override
	public void init(IEditorSite site, IEditorInput input) {
		setSite(site);
		setInput(input);
		setPartName(input.getName());
		session = new StudySession(((StudyInput) input).study());
	}

	@Override
	public void createPartControl(Composite parent) {
		StudyInput input = (StudyInput) getEditorInput();
		Composite body = Controls.paper(parent, 1, 0);
		store = new StudyStore(this, input, new Banner(body), body);
		pages = new StudyPages(body, session, StudyPages.contributed());
		session.listen(body, this::stateChanged, Topic.STUDY, Topic.TYPING, Topic.RUNS);
		input.result().ifPresent(session.runs()::open);
		Controls.later(this::stateChanged);
	}

	/** The open study. */
	public StudySession session() {
		return session;
	}

	/** Its pages. */
	public PageFolder pages() {
		return pages.folder();
	}

	@Override
	public <T> T getAdapter(Class<T> type) {
		return type == StudySession.class ? type.cast(session) : super.getAdapter(type);
	}

	/** Its file, and the ways to save it. */
	public StudyStore store() {
		return store;
	}

	@Override
	public boolean isDirty() {
		return store != null && store.isUnsaved();
	}

	@Override
	public void doSave(IProgressMonitor monitor) {
		if (!store.save()) {
			monitor.setCanceled(true);
		}
	}

	@Override
	public boolean isSaveAsAllowed() {
		return true;
	}

	@Override
	public void doSaveAs() {
		store.saveAs();
	}

	@Override
	public void setFocus() {
		pages.setFocus();
	}

	@Override
	public void dispose() {
		session.runs().stop();
		super.dispose();
	}

	void savedTo(Path file) {
		setInputWithNotify(new StudyInput(Optional.of(file), session.study(), Optional.empty(), false));
		setPartName(getEditorInput().getName());
		stateChanged();
	}

	void stateChanged() {
		firePropertyChange(PROP_DIRTY);
		getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);

	}

}
