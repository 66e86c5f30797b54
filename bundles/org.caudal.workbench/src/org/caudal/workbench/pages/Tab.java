package org.caudal.workbench.pages;

import java.util.function.Function;

import org.caudal.workbench.session.StudySession;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A page that shows no place in a study.
 *
 * @param title the text of its tab
 * @param content makes its control
 */
public record Tab(String title, Function<Composite, Control> content) implements StudyPage {
	@Override
	public Control create(Composite parent, StudySession session) {
		return content.apply(parent);
	}
}
