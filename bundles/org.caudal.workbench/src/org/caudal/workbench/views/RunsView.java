package org.caudal.workbench.views;

import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.planning.Result;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.Figures;
import org.caudal.report.Summary;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The runs of the study, latest first. Choosing one shows its results. */
public final class RunsView extends SessionView {
	@Override
	void fill(Composite parent, StudySession session) {
		Runs runs = session.runs();
		Table table = new Table(parent, SWT.FULL_SELECTION);
		table.addListener(SWT.Selection, event -> runs.show((Runs.Entry) event.item.getData()));
		Runnable refresh = () -> {
			List<Runs.Entry> entries = runs.entries();
			table.setItemCount(entries.size());
			for (Runs.Entry entry : entries) {
				TableItem item = table.getItem(entries.size() - entry.number());
				item.setData(entry);
				item.setText(describe(entry));
				item.setForeground(runs.isCurrent(entry) ? null : Look.FAINT);
			}
			runs.shown().ifPresent(entry -> table.setSelection(entries.size() - entry.number()));
		};
		session.listen(table, refresh, Topic.RUNS, Topic.STUDY);
		refresh.run();
	}

	private static String describe(Runs.Entry entry) {
		return entry.solved().map(result -> describePlan(entry, result)).orElseGet(() -> describePolicy(entry));
	}

	private static String describePolicy(Runs.Entry entry) {
		Optional<PolicyResult> result = entry.trained();
		return result.flatMap(PolicyResult::backtest)
				.map(backtest -> Messages.text("runs.backtest", entry.number(), Figures.fixed(backtest.policy(), 0)))
				.or(() -> result.map(trained -> Messages.text("runs.policy", entry.number(), trained.iterations())))
				.orElseGet(() -> Messages.text("runs.noPolicy", entry.number()));
	}

	private static String describePlan(Runs.Entry entry, Result result) {
		String outcome = result.plan().isPresent() ? Figures.fixed(result.objective(), 0)
				: new Summary(result).status();
		return Messages.text("runs.entry", entry.number(), outcome, result.statistics().method(),
				Figures.percent(result.requiredReliability()));
	}
}
