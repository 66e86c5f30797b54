package org.caudal.workbench.results;

import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.edit.ElementKind;
import org.caudal.report.Summary;
import org.caudal.report.Table;
import org.caudal.report.analysis.ComparisonReport;
import org.caudal.report.analysis.PlanReport;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.Report;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.plot.Plot;
import org.caudal.report.policy.PolicySummary;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.pages.Banner;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.sheet.SheetView;
import org.caudal.workbench.sheet.TableGrid;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** What to read first of a run or of a comparison: a few figures and a chart, and then the rest. */
final class SummaryPane {
	private static final int CHART_HEIGHT = 260;
	private static final int MOST_ROWS = 8;

	private SummaryPane() {
	}

	static Control create(Composite parent, StudySession session, Runs.Entry entry) {
		Composite page = page(parent);
		Composite heading = RunHeading.name(page, session, entry.run());
		RunReport report = entry.report();
		Figureboard.tiles(page, report.keyFigures());
		// With no plan, the reason matters most.
		if (report.keyFigures().isEmpty()) {
			notes(page, report);
		}
		RunHeading.changes(page, session, entry.run());
		report.keyPlot().ifPresent(plot -> chart(page, plot));
		if (report instanceof PlanReport plan) {
			Summary summary = plan.summary().inBrief();
			status(heading, report, summary.status(), summary.isUnreliable());
			Figureboard.lists(page, summary.outcome(),
					Stream.concat(summary.quality().stream(), Stream.of(summary.run())).toList());
		} else if (report instanceof PolicyReport policy) {
			PolicySummary summary = policy.summary().inBrief();
			status(heading, report, summary.status(), summary.isUnreliable());
			entry.trained().ifPresent(any -> Figureboard.lists(page, summary.outcome(), summary.quality()));
		}
		if (!report.keyFigures().isEmpty()) {
			notes(page, report);
		}
		Optional.ofNullable(report.study().getSettings().getNotes())
				.ifPresent(notes -> Controls.paragraph(page, notes, Look.FAINT));
		return page.getParent();
	}

	static Control create(Composite parent, ComparisonReport report) {
		Composite page = page(parent);
		Controls.heading(page, report.headline(), 2);
		for (String caution : report.cautions()) {
			new Banner(page).show(caution);
		}
		Figureboard.tiles(page, report.keyFigures());
		report.inputs().ifPresent(inputs -> {
			Controls.heading(page, inputs.title(), 0);
			table(page, inputs);
		});
		report.keyPlot().ifPresent(plot -> chart(page, plot));
		Controls.heading(page, report.summary().title(), 0);
		table(page, report.summary());
		notes(page, report);
		Composite links = Figureboard.row(page, 12);
		Controls.link(links, Messages.text("report.page"), () -> Reports.save(page.getShell(), report, "html"));
		Controls.link(links, Messages.text("report.workbook"), () -> Reports.save(page.getShell(), report, "xlsx"));
		return page.getParent();
	}

	private static Composite page(Composite parent) {
		Composite page = Controls.scrollingPaper(parent, 1, 12);
		((GridLayout) page.getLayout()).verticalSpacing = 8;
		return page;
	}

	private static void status(Composite heading, RunReport report, String status, boolean unreliable) {
		Label label = Controls.label(heading,
				unreliable ? Messages.text("summary.statusUnreliable", status)
						: Messages.text("summary.status", status),
				report.isAlarming() ? Look.ERROR : Look.colour(ElementKind.RENEWABLE.colour()));
		label.setFont(Look.bold());
		label.moveBelow(heading.getChildren()[0]);
	}

	private static void notes(Composite page, Report report) {
		report.notes().forEach(note -> Controls.paragraph(page, note, Look.INK));
	}

	private static void chart(Composite page, Plot plot) {
		GridDataFactory.fillDefaults().grab(true, false).hint(1, CHART_HEIGHT).applyTo(PlotView.create(page, plot));
	}

	private static void table(Composite page, Table table) {
		SheetView sheet = new SheetView(page, new TableGrid(table));
		GridDataFactory.fillDefaults().grab(true, false)
				.hint(1, sheet.heightFor(Math.min(MOST_ROWS, table.rows().size()))).applyTo(sheet);
	}
}
