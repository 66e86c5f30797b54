package org.caudal.workbench.history;

import java.util.List;

import org.caudal.io.scenarios.Fitting;
import org.caudal.messages.Messages;
import org.caudal.report.FitReport;
import org.caudal.report.Table;
import org.caudal.report.plot.DataPlots;
import org.caudal.statistics.FitTester;
import org.caudal.statistics.TestedFit;
import org.caudal.workbench.Background;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.Look;
import org.caudal.workbench.results.PlotView;
import org.caudal.workbench.sheet.SheetView;
import org.caudal.workbench.sheet.TableGrid;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The fits of one sample: their table, over the histogram and the Q–Q plot of the family at the cursor. */
final class FitPane {
	private static final int TABLE_HEIGHT = 150;

	private FitPane() {
	}

	/** Fits in the background, and then shows the outcome. */
	static Control create(Composite parent, FitTester tester, Background.Work<Fitting> values) {
		Composite page = Controls.paper(parent, 1, 0);
		Controls.refill(page, into -> Controls.remark(into, Messages.text("fit.working"), Look.FAINT));
		new Background(page).run(Messages.text("fit.working"),
				cancelled -> values.run(cancelled).fitted(tester, cancelled),
				fitting -> Controls.refill(page,
						into -> fitting.fits().isEmpty() ? Controls.remark(into, FitReport.constant(), Look.FAINT)
								: show(into, fitting)),
				reason -> Controls.refill(page, into -> Controls.remark(into, Fields.reworded(reason), Look.ERROR)));
		return page;
	}

	private static Control show(Composite parent, Fitting fitting) {
		Composite page = Controls.paper(parent, 1, 0);
		Table table = FitReport.table(fitting);
		Controls.paragraph(Controls.paper(page, 1, 4), table.title(), Look.FAINT).getParent()
				.setLayoutData(GridDataFactory.fillDefaults().create());
		SheetView sheet = new SheetView(page, new TableGrid(table));
		sheet.setToolTipText(FitReport.legend());
		GridDataFactory.fillDefaults().grab(true, false).hint(1, TABLE_HEIGHT).applyTo(sheet);
		Composite charts = Controls.fill(Controls.paper(page, 1, 0));
		Runnable draw = () -> {
			TestedFit chosen = fitting.fits().get(sheet.range().row());
			Controls.refill(charts,
					into -> PlotView.create(into,
							List.of(DataPlots.densities(fitting, chosen), DataPlots.quantiles(fitting, chosen)),
							SWT.HORIZONTAL));
		};
		sheet.addListener(SWT.Selection, event -> draw.run());
		draw.run();
		return page;
	}
}
