package org.caudal.workbench.results;

import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.report.runs.Changes;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.Run;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Tops a run's summary with its name, and says what was changed for it and what that did. */
final class RunHeading {
	private static final int MOST_LINES = 3;

	private RunHeading() {
	}

	/** The name, with a link to change it. Takes scrolling paper, and returns the row, for more to be added. */
	static Composite name(Composite page, StudySession session, Run run) {
		Composite row = Figureboard.row(page, 12);
		Label name = Controls.label(row, run.card().title(), Look.INK);
		name.setFont(Look.heading(2));
		RunActions.Action rename = new RunActions(session, page.getShell()).rename();
		Controls.link(row, rename.label(), () -> rename.run(List.of(run)));
		session.listen(name, () -> {
			name.setText(Controls.literal(run.card().title()));
			Controls.reflow(page);
		}, Topic.RUNS);
		return row;
	}

	/** The changes, which are worked out in the background and may come later. */
	static void changes(Composite page, StudySession session, Run run) {
		Composite block = Controls.paper(page, 1, 0);
		GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(block);
		Runnable refresh = () -> {
			Controls.clear(block);
			run.card().changes().ifPresent(changes -> fill(block, session, run, changes));
			Controls.show(block, run.card().changes().isPresent());
			Controls.reflow(page);
		};
		session.listen(block, refresh, Topic.RUNS);
		refresh.run();
	}

	private static void fill(Composite block, StudySession session, Run run, Changes changes) {
		String amount = changes.amountText(run.card().gist().currency());
		String base = base(session, run);
		Composite row = Figureboard.row(block, 12);
		Controls.label(row, amount.isEmpty() ? Messages.text("runs.since", base)
				: run.card().gist().isCost() ? Messages.text("runs.costAgainst", base, amount)
						: Messages.text("runs.profitAgainst", base, amount), Look.INK).setFont(Look.bold());
		session.runs().history().before(run).ifPresent(before -> Controls.link(row, Messages.text("runs.compareBoth"),
				() -> session.runs().compare(List.of(before, run))));
		Controls.paragraph(block, String.join("; ", changes.upTo(MOST_LINES).lines()), Look.INK);
	}

	/** What the run that a run's changes are from is called. */
	static String base(StudySession session, Run run) {
		return session.runs().history().before(run).map(before -> before.card().title())
				.orElseGet(() -> Messages.text("runs.deleted", run.card().changes().orElseThrow().since()));
	}
}
