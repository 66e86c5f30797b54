package org.caudal.workbench.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.optimization.Status;
import org.caudal.planning.Result;
import org.caudal.report.ResultTables;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.Section;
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

/** The result of the run that is shown: a summary, charts and tables. */
public final class ResultsPage implements StudyPage {
	private StudySession session;
	private Banner banner;
	private Composite body;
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
		Controls.paragraph(Controls.fill(Controls.paper(body, 1, 24)), Messages.text("results.none"), Look.FAINT);
		session.listen(page, this::refresh, Topic.RUNS, Topic.STUDY);
		refresh();
		return page;
	}

	private void refresh() {
		Runs runs = session.runs();
		runs.shown().filter(entry -> !built.equals(Optional.of(entry))).ifPresent(this::build);
		if (runs.shown().filter(entry -> !runs.isCurrent(entry)).isPresent()) {
			Composite links = banner.show(Messages.text("results.stale"));
			Controls.link(links, Messages.text("results.again"), runs::solve);
			links.requestLayout();
		} else {
			banner.hide();
		}
	}

	private void build(Runs.Entry entry) {
		built = Optional.of(entry);
		String inFront = tabs.map(folder -> folder.active().title()).orElse("");
		Controls.clear(body);
		List<Tab> all = tabsOf(entry.result());
		PageFolder folder = new PageFolder(body, SWT.BOTTOM, session, all);
		Controls.fill(folder.control());
		// A run that was stopped must say so first.
		all.stream().filter(tab -> tab.title().equals(inFront) && entry.result().status() == Status.OPTIMAL)
				.forEach(folder::show);
		tabs = Optional.of(folder);
		body.layout(true, true);
	}

	private static List<Tab> tabsOf(Result result) {
		PlanReport report = new PlanReport(result);
		List<Tab> all = new ArrayList<>(
				List.of(new Tab(Messages.text("results.summary"), parent -> SummaryPane.create(parent, report))));
		report.topics().forEach((topic, sections) -> all
				.add(new Tab(topic, parent -> Chooser.create(parent, sections, Section::title, SectionPane::create))));
		result.plan().ifPresent(plan -> {
			if (!result.study().getThermalPlants().isEmpty()) {
				all.add(2, new Tab(Messages.text("results.onOff"),
						parent -> new CommitmentChart(result.study(), plan).create(parent)));
			}
			all.add(new Tab(Messages.text("results.tables"),
					parent -> Chooser.create(parent, report.sheets().stream().skip(1).toList(), ResultTables::title,
							(into, table) -> new SheetView(into, new ResultGrid(table)))));
		});
		return all;
	}
}
