package org.caudal.workbench.results;

import org.caudal.messages.Messages;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Stands above every tab of a policy: says that the model flatters itself, and offers what can be done next. */
final class PolicyStrip {
	private PolicyStrip() {
	}

	/** Takes a parent with a grid of one column, and a report that has a policy. */
	static void create(Composite parent, StudySession session, PolicyReport report, Runnable showTraining) {
		PolicyResult result = report.result();
		boolean untested = report.summary().isUncertain() && result.backtest().isEmpty();
		Composite strip = Controls.paper(parent, 4, 6);
		((GridLayout) strip.getLayout()).horizontalSpacing = 14;
		strip.setBackground(Look.PANEL);
		GridDataFactory.fillDefaults().applyTo(strip);
		String text = untested ? Messages.text("policy.flatters")
				: result.backtest().isPresent() ? Messages.text("policy.tested") : Messages.text("policy.certain");
		((GridData) Controls.paragraph(strip, text, Look.INK).getLayoutData()).horizontalSpan = 1;
		if (untested) {
			Control link = Controls.link(strip, Messages.text("policy.backtest"),
					() -> session.runs().backtest(result));
			session.listen(link, () -> link.setEnabled(!session.runs().isSolving()), Topic.RUNS);
		}
		Controls.link(strip, Messages.text("policy.furtherLink"), showTraining);
	}
}
