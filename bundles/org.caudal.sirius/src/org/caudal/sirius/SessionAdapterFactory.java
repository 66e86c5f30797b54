package org.caudal.sirius;

import org.caudal.model.Study;
import org.caudal.workbench.session.StudySession;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorPart;

/** Lets the toolbar and the views find the study behind one of Sirius's editors. */
public final class SessionAdapterFactory implements IAdapterFactory {
	@Override
	public <T> T getAdapter(Object editor, Class<T> type) {
		return Sirius.representation((IEditorPart) editor).flatMap(shown -> Sirius.target(shown, Study.class))
				.map(SharedStudy::sessionOf).map(type::cast).orElse(null);
	}

	@Override
	public Class<?>[] getAdapterList() {
		return new Class<?>[] { StudySession.class };
	}
}
