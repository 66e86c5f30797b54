package org.caudal.workbench.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

import org.caudal.messages.Messages;
import org.caudal.planning.Result;
import org.caudal.report.ResultTables;
import org.caudal.report.Table;
import org.caudal.report.analysis.Chapter;
import org.caudal.report.analysis.ComparisonReport;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.RunReport;
import org.caudal.workbench.Chooser;
import org.caudal.workbench.pages.PageGroup;
import org.caudal.workbench.pages.StudyPage;
import org.caudal.workbench.pages.Tab;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.sheet.SheetBar;
import org.caudal.workbench.sheet.TableGrid;
import org.eclipse.swt.SWT;

/** The tabs of a run or of a comparison. Its chapters are in a few groups, so that all stay in view. */
record ResultTabs(StudySession session) {
	List<StudyPage> of(Runs.Entry entry) {
		RunReport report = entry.report();
		List<StudyPage> tabs = new ArrayList<>();
		tabs.add(new Tab(Messages.text("results.summary"), parent -> SummaryPane.create(parent, session, entry)));
		Map<Chapter.Group, List<Tab>> groups = groups(report.chapters());
		entry.solved().flatMap(Result::plan).filter(any -> !report.study().getThermalPlants().isEmpty())
				.ifPresent(plan -> {
			List<Tab> power = groups.computeIfAbsent(Chapter.Group.POWER, any -> new ArrayList<>());
			power.add(Math.min(1, power.size()), new Tab(Messages.text("results.onOff"),
					parent -> new CommitmentChart(report.study(), plan, report.colours()).create(parent)));
		});
		tabs.addAll(pages(groups));
		if (report instanceof PolicyReport policy && entry.trained().isPresent()) {
			tabs.add(new Tab(Messages.text("policy.trainingTab"),
					parent -> TrainingPane.finished(parent, session, policy)));
		}
		if (entry.hasPlan() || entry.trained().isPresent()) {
			tabs.add(tables(report, () -> report.tables().get(0)));
		}
		tabs.add(runs());
		return tabs;
	}

	List<StudyPage> of(Runs.Compared compared) {
		ComparisonReport report = compared.report();
		List<StudyPage> tabs = new ArrayList<>();
		tabs.add(new Tab(Messages.text("results.summary"), parent -> SummaryPane.create(parent, report)));
		tabs.addAll(pages(groups(compared.chapters())));
		tabs.addAll(List.of(tables(report, report::summary), runs()));
		return tabs;
	}

	Tab runs() {
		return new Tab(Messages.text("results.runs"), parent -> RunsPane.create(parent, session));
	}

	private static Map<Chapter.Group, List<Tab>> groups(List<Chapter> chapters) {
		Map<Chapter.Group, List<Tab>> groups = new EnumMap<>(Chapter.Group.class);
		chapters.forEach(chapter -> groups.computeIfAbsent(chapter.group(), any -> new ArrayList<>())
				.add(new Tab(chapter.title(), parent -> SectionPane.choose(parent, chapter.sections()))));
		return groups;
	}

	/** A group of one needs no tabs of its own. */
	private static List<StudyPage> pages(Map<Chapter.Group, List<Tab>> groups) {
		return groups.entrySet().stream().<StudyPage>map(group -> group.getValue().size() == 1
				? new Tab(group.getKey().label(), group.getValue().get(0).content())
				: new PageGroup(group.getKey().label(), SWT.TOP, group.getValue())).toList();
	}

	/** The summary with every digit, and then the tables of the workbook. */
	private static Tab tables(Report report, Supplier<Table> summary) {
		return new Tab(Messages.text("results.tables"),
				parent -> Chooser.create(parent, report.sheets(), ResultTables::title,
						(into, table) -> SheetBar.over(into,
								table.name().equals(ResultTables.SUMMARY) ? new TableGrid(summary.get())
										: new ResultGrid(table))));
	}
}
