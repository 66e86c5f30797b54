package org.caudal.workbench.forms;

import static org.caudal.model.CaudalPackage.Literals.STUDY__SETTINGS;

import org.caudal.model.Settings;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.session.StudySession;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The study's settings. */
public final class SettingsPage implements StudyPage {
	private ObjectForm form;

	@Override
	public String title() {
		return new StudyTable(STUDY__SETTINGS).label();
	}

	@Override
	public Control create(Composite parent, StudySession session) {
		form = new ObjectForm(parent, session, session.study().getSettings(), true);
		return form.control();
	}

	@Override
	public boolean shows(Spot spot) {
		return spot.owner() instanceof Settings;
	}

	@Override
	public void reveal(Spot spot) {
		form.reveal(spot.feature(), true);
	}
}
