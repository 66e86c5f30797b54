package org.caudal.workbench.results;

import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.report.plot.PlantColours;
import org.caudal.report.plot.Plot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/** A row for each thermal plant, filled where it is on. */
record CommitmentChart(Study study, Plan plan, PlantColours colours) {
	private static final int ROW_HEIGHT = 44;
	private static final int FRAME_HEIGHT = 110;

	Control create(Composite parent) {
		List<ThermalPlant> plants = study.getThermalPlants();
		Composite page = Controls.scrollingPaper(parent, 1, 0);
		Chart chart = PlotView.create(page, Plot.overPeriods(study, Messages.text("chart.onOff"), "", List.of()));
		GridDataFactory.fillDefaults().grab(true, false).hint(1, FRAME_HEIGHT + ROW_HEIGHT * plants.size())
				.applyTo(chart);
		IAxis rows = chart.getAxisSet().getYAxis(0);
		rows.setRange(new Range(-0.5, plants.size() - 0.5));
		rows.getGrid().setStyle(LineStyle.NONE);
		// The axis would leave out some of the names, so each is written over its row.
		rows.getTick().setVisible(false);
		chart.getPlotArea().addCustomPaintListener(event -> paint(chart, event.gc));
		return page.getParent();
	}

	private void paint(Chart chart, GC gc) {
		List<ThermalPlant> plants = study.getThermalPlants();
		int periods = study.getPeriods().size();
		int width = chart.getPlotArea().getSize().x;
		for (int i = 0; i < plants.size(); i++) {
			Numbers on = plan.schedule().get(Quantity.ON, plants.get(i));
			int top = chart.getAxisSet().getYAxis(0).getPixelCoordinate(plants.size() - 1 - i);
			int bottom = chart.getAxisSet().getYAxis(0).getPixelCoordinate(plants.size() - 1 - i - 0.45);
			gc.setForeground(Look.INK);
			gc.drawString(plants.get(i).getName(), 2, top - gc.getFontMetrics().getHeight() - 1, true);
			for (int t = 0; t < periods; t++) {
				int left = width * t / periods;
				gc.setBackground(on.get(t) > 0.5 ? Look.colour(colours.of(plants.get(i).getName())) : Look.RULE);
				gc.fillRectangle(left, top, width * (t + 1) / periods - left - (width / periods > 6 ? 1 : 0),
						bottom - top);
			}
		}
	}
}
