package org.caudal.workbench.editor;

import org.caudal.messages.Messages;
import org.caudal.optimization.run.Contributions;
import org.caudal.report.Figures;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** Shows the best plan, the bound and the gap while a study is being solved; or how the work on a policy goes. */
final class ProgressStrip {
	private final StudySession session;
	private final Composite strip;
	private final Label figures;

	/** Takes a parent with a grid of one column. */
	ProgressStrip(Composite parent, StudySession session) {
		this.session = session;
		strip = Controls.paper(parent, 2, 6);
		strip.setBackground(Look.HIGHLIGHT);
		GridDataFactory.fillDefaults().applyTo(strip);
		GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(new ProgressBar(strip, SWT.INDETERMINATE));
		figures = Controls.paragraph(strip, "", Look.INK);
		((GridData) figures.getLayoutData()).horizontalSpan = 1;
		session.listen(strip, this::refresh, Topic.RUNS, Topic.PROGRESS);
		refresh();
	}

	private void refresh() {
		session.runs().progress().ifPresent(progress -> figures.setText(Messages.text("solve.progress",
				Figures.fixed(progress.objective(), 0), Figures.fixed(progress.bound(), 0),
				Figures.percent(progress.gap()))));
		if (Contributions.solver(session.study().getSettings().getSolver()).filter(solver -> !solver.reportsProgress())
				.isPresent()) {
			figures.setText(Messages.text("solve.silent"));
		}
		session.runs().policyProgress().ifPresent(progress -> figures.setText(progress.text()));
		Controls.show(strip, session.runs().isSolving());
	}
}
