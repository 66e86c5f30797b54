package org.caudal.workbench.analysis;

import java.util.List;
import java.util.function.Consumer;

import org.caudal.messages.Messages;
import org.caudal.report.Table;
import org.caudal.report.analysis.Report;
import org.caudal.report.plot.Plot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.caudal.workbench.results.Figureboard;
import org.caudal.workbench.results.PlotView;
import org.caudal.workbench.results.Reports;
import org.caudal.workbench.sheet.SheetView;
import org.caudal.workbench.sheet.TableGrid;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows a report as its web page has it: the headline, the main table, the charts, and then the rest. */
final class ReportView {
	private static final int MOST_ROWS = 14;
	private static final int CHART_HEIGHT = 300;

	private ReportView() {
	}

	static Control create(Composite parent, Report report, Consumer<Composite> moreLinks) {
		Composite page = Controls.scrollingPaper(parent, 1, 12);
		((GridLayout) page.getLayout()).verticalSpacing = 8;
		Controls.heading(page, report.headline(), 0).setForeground(report.isAlarming() ? Look.ERROR : Look.INK);
		List<Table> tables = report.tables();
		List<Plot> plots = report.plots();
		int leading = report.leadsWithChart() ? Math.min(1, plots.size()) : 0;
		plots.subList(0, leading).forEach(plot -> chart(page, plot));
		if (leading > 0) {
			Controls.heading(page, tables.get(0).title(), 0);
		}
		table(page, tables.get(0));
		plots.subList(leading, plots.size()).forEach(plot -> chart(page, plot));
		tables.stream().skip(1).forEach(table -> {
			Controls.heading(page, table.title(), 0);
			table(page, table);
		});
		report.notes().forEach(note -> Controls.paragraph(page, note, Look.INK));
		Composite links = Figureboard.row(page, 12);
		moreLinks.accept(links);
		Controls.link(links, Messages.text("report.page"), () -> Reports.save(page.getShell(), report, "html"));
		Controls.link(links, Messages.text("report.workbook"), () -> Reports.save(page.getShell(), report, "xlsx"));
		links.moveBelow(page.getChildren()[0]);
		return page.getParent();
	}

	private static void chart(Composite page, Plot plot) {
		GridDataFactory.fillDefaults().grab(true, false).hint(1, CHART_HEIGHT).applyTo(PlotView.create(page, plot));
	}

	private static void table(Composite page, Table table) {
		if (table.header().stream().allMatch(String::isEmpty)) {
			Composite figures = Controls.paper(page, 2, 1);
			((GridLayout) figures.getLayout()).horizontalSpacing = 24;
			for (List<String> row : table.rows()) {
				Controls.label(figures, row.get(0), Look.FAINT);
				Controls.label(figures, row.get(1), Look.INK);
			}
		} else {
			SheetView sheet = new SheetView(page, new TableGrid(table));
			GridDataFactory.fillDefaults().grab(true, false)
					.hint(1, sheet.heightFor(Math.min(MOST_ROWS, table.rows().size()))).applyTo(sheet);
		}
	}
}
