package org.caudal.workbench.views;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.results.RunTable;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The runs of the study, latest first. Choosing one shows its results, and choosing several compares them. */
public final class RunsView extends SessionView {
	@Override
	void fill(Composite parent, StudySession session) {
		Composite body = Controls.paper(parent, 1, 0);
		GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(RunTable.brief(body, session));
		Label warning = Controls.paragraph(body, Messages.text("runs.someProblem"), Look.ERROR);
		Runnable refresh = () -> Controls.show(warning, !session.runs().history().problems().isEmpty());
		session.listen(warning, refresh, Topic.RUNS);
		refresh.run();
	}
}
