package org.caudal.workbench.views;

import org.caudal.workbench.Controls;
import org.caudal.workbench.session.ActiveStudy;
import org.caudal.workbench.session.StudySession;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** A view of whichever study is in front. */
abstract class SessionView extends ViewPart {
	private Composite body;

	@Override
	public void createPartControl(Composite parent) {
		body = parent;
		ActiveStudy.follow(getSite().getWorkbenchWindow(), parent,
				session -> session.ifPresentOrElse(open -> fill(parent, open), () -> {
					setPartName(getConfigurationElement().getAttribute("name"));
					Controls.paper(parent, 1, 0);
				}));
	}

	/** Adds one control to the parent. */
	abstract void fill(Composite parent, StudySession session);

	@Override
	public void setFocus() {
		body.setFocus();
	}
}
