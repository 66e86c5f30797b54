package org.caudal.sirius;

import java.util.Arrays;
import java.util.List;

import org.caudal.workbench.Controls;
import org.caudal.workbench.editor.StudyInput;
import org.caudal.workbench.editor.StudyPages;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.util.URI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.EditorPart;

/** The tables, settings and results of a study that is open in Sirius. */
public final class TablesEditor extends EditorPart {
	private static final String ID = "org.caudal.sirius.tables";

	private StudySession session;
	private StudyPages pages;

	static void open(IWorkbenchPage page, StudySession session) {
		SafeRunner.run(() -> page.openEditor(input(session), ID));
	}

	static void close(IWorkbenchPage page, StudySession session) {
		page.closeEditors(page.findEditors(input(session), ID, IWorkbenchPage.MATCH_INPUT), false);
	}

	private static StudyInput input(StudySession session) {
		return StudyInput.of(session.study());
	}

	@Override
	public void init(IEditorSite site, IEditorInput input) {
		setSite(site);
		setInput(input);
		session = SharedStudy.sessionOf(((StudyInput) input).study());
		setPartName(URI.decode(session.study().eResource().getURI().lastSegment()));
	}

	@Override
	public void createPartControl(Composite parent) {
		pages = new StudyPages(Controls.paper(parent, 1, 0), session, List.of());
		session.listen(parent, () -> firePropertyChange(PROP_DIRTY), Topic.STUDY, Topic.TYPING);
		IPropertyListener saved = (source, property) -> firePropertyChange(PROP_DIRTY);
		Arrays.stream(getSite().getPage().getEditorReferences()).filter(other -> !other.getId().equals(ID))
				.forEach(other -> {
					other.addPropertyListener(saved);
					parent.addListener(SWT.Dispose, event -> other.removePropertyListener(saved));
				});
	}

	@Override
	public <T> T getAdapter(Class<T> type) {
		if (type == PageFolder.class && pages != null) {
			return type.cast(pages.folder());
		}
		return type == StudySession.class ? type.cast(session) : super.getAdapter(type);
	}

	@Override
	public boolean isDirty() {
		return session.isTyping() || Aird.of(session.study()).filter(Aird::isDirty).isPresent();
	}

	/** The study stays open in Sirius's editors, and the last of those asks. */
	@Override
	public boolean isSaveOnCloseNeeded() {
		return session.isTyping();
	}

	@Override
	public void doSave(IProgressMonitor monitor) {
		if (session.finishTyping()) {
			Aird.of(session.study()).ifPresent(aird -> aird.save(monitor));
			firePropertyChange(PROP_DIRTY);
		}
	}

	@Override
	public boolean isSaveAsAllowed() {
		return false;
	}

	@Override
	public void doSaveAs() {
		// Sirius's session is tied to one file.
	}

	@Override
	public void setFocus() {
		pages.setFocus();
	}
}
