package org.caudal.workbench.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.caudal.messages.Messages;
import org.caudal.optimization.Status;
import org.caudal.planning.Result;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.ResultTables;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.RunReport;
import org.caudal.workbench.Chooser;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.pages.Banner;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.pages.Tab;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.caudal.workbench.sheet.SheetView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The result of the run that is shown: a summary, charts and tables. While a policy is trained, its progress. */
public final class ResultsPage implements StudyPage {
	private StudySession session;
	private Banner banner;
	private Composite body;
	private boolean live;
	private Optional<Runs.Entry> built = Optional.empty();
	private Optional<PageFolder> tabs = Optional.empty();

	@Override
	public String title() {
		return Messages.text("page.results");
	}

	/** The tabs of the result that is shown. */
	public Optional<PageFolder> tabs() {
		return tabs;
	}

	@Override
	public Control create(Composite parent, StudySession open) {
		session = open;
		Composite page = Controls.paper(parent, 1, 0);
		banner = new Banner(page);
		body = Controls.fill(Controls.paper(page, 1, 0));
		Controls.fill(nothing(body));
		session.listen(page, this::refresh, Topic.RUNS, Topic.STUDY);
		refresh();
		return page;
	}

	private void refresh() {
		Runs runs = session.runs();
		if (runs.isTraining() != live) {
			live = runs.isTraining();
			built = Optional.empty();
			tabs = Optional.empty();
			Controls.refill(body, into -> live ? TrainingPane.live(into, session) : nothing(into));
		}
		Optional<Runs.Entry> shown = runs.shown().filter(any -> !live);
		shown.filter(entry -> !built.equals(Optional.of(entry))).ifPresent(this::build);
		if (shown.filter(entry -> !runs.isCurrent(entry)).isPresent()) {
			Composite links = banner.show(Messages.text("results.stale"));
			if (shown.get().solved().isPresent()) {
				Controls.link(links, Messages.text("results.again"), runs::solve);
			} else {
				Controls.link(links, Messages.text("policy.again"), runs::train);
			}
			links.requestLayout();
		} else {
			banner.hide();
		}
	}

	private static Control nothing(Composite parent) {
		return Controls.remark(parent, Messages.text("results.none"), Look.FAINT);
	}

	private void build(Runs.Entry entry) {
		built = Optional.of(entry);
		String inFront = tabs.map(folder -> folder.active().title()).orElse("");
		Controls.clear(body);
		List<Tab> all = entry.report() instanceof PolicyReport policy ? tabsOf(policy)
				: tabsOf((PlanReport) entry.report());
		if (entry.report() instanceof PolicyReport policy && entry.trained().isPresent()) {
			PolicyStrip.create(body, session, policy, () -> show(Messages.text("policy.trainingTab")));
		}
		PageFolder folder = new PageFolder(body, SWT.BOTTOM, session, all);
		Controls.fill(folder.control());
		tabs = Optional.of(folder);
		// A run that was stopped must say so first, and a backtest is the news of its run.
		if (entry.report().status() == Status.OPTIMAL && entry.trained().flatMap(PolicyResult::backtest).isEmpty()) {
			show(inFront);
		}
		body.layout(true, true);
	}

	private void show(String title) {
		tabs.ifPresent(
				folder -> folder.pages().stream().filter(tab -> tab.title().equals(title)).forEach(folder::show));
	}

	private static List<Tab> tabsOf(PlanReport report) {
		Result result = report.result();
		List<Tab> all = summaryAndTopics(parent -> SummaryPane.create(parent, report), report);
		result.plan().ifPresent(plan -> {
			if (!result.study().getThermalPlants().isEmpty()) {
				all.add(2, new Tab(Messages.text("results.onOff"),
						parent -> new CommitmentChart(result.study(), plan).create(parent)));
			}
			all.add(tables(report));
		});
		return all;
	}

	private List<Tab> tabsOf(PolicyReport report) {
		List<Tab> all = summaryAndTopics(parent -> SummaryPane.create(parent, report), report);
		if (report.result().policy().isPresent()) {
			all.add(new Tab(Messages.text("policy.trainingTab"),
					parent -> TrainingPane.finished(parent, session, report)));
			all.add(tables(report));
		}
		return all;
	}

	private static List<Tab> summaryAndTopics(Function<Composite, Control> summary, RunReport report) {
		List<Tab> all = new ArrayList<>(List.of(new Tab(Messages.text("results.summary"), summary)));
		report.topics().forEach((topic, sections) -> all
				.add(new Tab(topic, parent -> SectionPane.choose(parent, sections))));
		return all;
	}

	private static Tab tables(RunReport report) {
		return new Tab(Messages.text("results.tables"),
				parent -> Chooser.create(parent, report.sheets().stream().skip(1).toList(), ResultTables::title,
						(into, table) -> new SheetView(into, new ResultGrid(table))));
	}
}
