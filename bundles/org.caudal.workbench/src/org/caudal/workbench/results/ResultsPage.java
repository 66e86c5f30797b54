package org.caudal.workbench.results;

import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.optimization.Status;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.pages.Banner;
import org.caudal.workbench.pages.PageFolder;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The run that is shown, or the runs that are compared. While a policy is trained, its progress. */
public final class ResultsPage implements StudyPage {
	private StudySession session;
	private Banner stale;
	private Banner problems;
	private Composite body;
	/** The run, the comparison or the {@link Blank} that the body was made for. */
	private Object built;
	private int newsSeen;
	private Optional<PageFolder> tabs = Optional.empty();

	/** Why there is no result on the page. */
	private enum Blank {
		NO_RUNS, NONE_CHOSEN, TRAINING
	}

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
		problems = new Banner(page);
		stale = new Banner(page);
		body = Controls.fill(Controls.paper(page, 1, 0));
		session.listen(page, this::refresh, Topic.RUNS, Topic.STUDY);
		refresh();
		return page;
	}

	private void refresh() {
		Runs runs = session.runs();
		Object wanted = runs.isTraining() ? Blank.TRAINING
				: runs.compared().<Object>map(any -> any).or(runs::shown)
						.orElse(runs.history().all().isEmpty() ? Blank.NO_RUNS : Blank.NONE_CHOSEN);
		if (wanted != built) {
			built = wanted;
			build(runs.news() > newsSeen);
		} else if (runs.news() > newsSeen && inFront().contains(Messages.text("results.runs"))) {
			show(List.of(Messages.text("results.summary")));
		}
		newsSeen = runs.news();
		if (wanted instanceof Runs.Entry entry && !runs.isCurrent(entry)) {
			warnOf(entry);
		} else {
			stale.hide();
		}
		List<String> found = runs.history().problems();
		if (found.isEmpty()) {
			problems.hide();
		} else {
			Composite links = problems.show(found.size() == 1 ? found.get(0)
					: Messages.text("runs.moreProblems", found.get(0), found.size() - 1));
			Controls.link(links, Messages.text("runs.dismiss"), runs.history()::dismissProblems);
			links.requestLayout();
		}
	}

	private void warnOf(Runs.Entry entry) {
		Runs runs = session.runs();
		Composite links = stale.show(Messages.text("results.stale"));
		if (entry.solved().isPresent()) {
			Controls.link(links, Messages.text("results.again"), runs::solve);
		} else {
			Controls.link(links, Messages.text("policy.again"), runs::train);
		}
		Controls.link(links, Messages.text("results.restore"), () -> runs.restore(entry.run()));
		links.requestLayout();
	}

	private void build(boolean isNews) {
		List<String> inFront = inFront();
		boolean keepsPlace = !isNews || !inFront.contains(Messages.text("results.runs"));
		ResultTabs all = new ResultTabs(session);
		tabs = Optional.empty();
		Controls.clear(body);
		if (built instanceof Runs.Entry entry) {
			if (entry.report() instanceof PolicyReport policy && entry.trained().isPresent()) {
				PolicyStrip.create(body, session, policy, () -> show(List.of(Messages.text("policy.trainingTab"))));
			}
			open(all.of(entry));
			// A run that was stopped must say so first, and a backtest is the news of its run.
			keepsPlace &= !isNews || entry.report().status() == Status.OPTIMAL
					&& entry.trained().flatMap(PolicyResult::backtest).isEmpty();
		} else if (built instanceof Runs.Compared compared) {
			open(all.of(compared));
			// Its cautions must be seen.
			keepsPlace = !isNews;
		} else if (built == Blank.NONE_CHOSEN) {
			open(List.of(all.runs()));
		} else {
			Controls.fill(built == Blank.TRAINING ? TrainingPane.live(body, session)
					: Controls.remark(body, Messages.text("results.none"), Look.FAINT));
		}
		if (keepsPlace) {
			show(inFront);
		}
		body.layout(true, true);
	}

	private void open(List<? extends StudyPage> pages) {
		tabs = Optional.of(new PageFolder(body, SWT.BOTTOM, session, pages));
		Controls.fill(tabs.get().control());
	}

	/** The title of the tab in front, and of that in front within it. A lone tab was nobody's choice. */
	private List<String> inFront() {
		return tabs.filter(folder -> folder.pages().size() > 1).map(PageFolder::active)
				.map(page -> page instanceof PageGroup group ? List.of(page.title(), group.folder().active().title())
						: List.of(page.title()))
				.orElse(List.of());
	}

	private void show(List<String> titles) {
		Optional<PageFolder> level = tabs;
		for (String title : titles) {
			level.ifPresent(
					folder -> folder.pages().stream().filter(tab -> tab.title().equals(title)).forEach(folder::show));
			level = level.map(folder -> folder.active() instanceof PageGroup group ? group.folder() : null);
		}
	}
}
