package org.caudal.workbench.pages;

import org.caudal.model.schema.Spot;
import org.caudal.workbench.session.StudySession;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page of the study editor. Other bundles add theirs through {@code org.caudal.workbench.pages}. */
public interface StudyPage {
	/** The text of its tab. */
	String title();

	/** Makes its control, when it is first shown. */
	Control create(Composite parent, StudySession session);

	/** Whether a place in the study is on this page. It may be asked before the page is made. */
	default boolean shows(Spot spot) {
		return false;
	}

	/** Whether elements are selected on it, so that their properties belong beside it. */
	default boolean showsElements() {
		return false;
	}

	/** Scrolls to a place that it {@link #shows}, and selects it. */
	default void reveal(Spot spot) {
		// A page that shows no places has nothing to scroll to.
	}
}
