package org.caudal.workbench.results;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.caudal.model.Numbers;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.schema.ByPeriod;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.workbench.Look;
import org.caudal.workbench.Messages;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.LineStyle;

/** One reservoir's volume between its limits, above its spill. */
record ReservoirChart(Study study, Plan plan, Reservoir reservoir) {
	Control create(Composite parent) {
		Composite page = new Composite(parent, SWT.NONE);
		page.setLayout(new FillLayout(SWT.VERTICAL));
		Color water = Look.colour(ElementKind.RESERVOIR.colour());
		if (ElementKind.of(reservoir) == ElementKind.RESERVOIR) {
			Chart volume = Charts.overPeriods(page, study, Messages.text("chart.volume", reservoir.getName()),
					Messages.text("chart.hm3"));
			Charts.line(volume, Messages.text("chart.volumeLine"),
					plan.schedule().get(Quantity.VOLUME_HM3, reservoir).toArray(), water, LineStyle.SOLID)
					.enableArea(true);
			Charts.line(volume, Messages.text("chart.limits"), byPeriod(RESERVOIR__MAX_HM3), Look.FAINT,
					LineStyle.DASH);
			Charts.line(volume, "", byPeriod(RESERVOIR__MIN_HM3), Look.FAINT, LineStyle.DASH).setVisibleInLegend(false);
			Charts.frame(volume, Arrays.stream(byPeriod(RESERVOIR__MAX_HM3)));
			compact(volume);
		}
		Numbers spilled = plan.schedule().get(Quantity.SPILL_M3S, reservoir);
		Chart spill = Charts.overPeriods(page, study, Messages.text("chart.spill", reservoir.getName()),
				Messages.text("chart.m3s"));
		Charts.bars(spill, Messages.text("chart.spillBars"), spilled.toArray(), water);
		Charts.line(spill, Messages.text("chart.minimum"), byPeriod(RESERVOIR__MIN_SPILL_M3S), Look.INK,
				LineStyle.DASH);
		Charts.frame(spill, spilled.stream());
		compact(spill);
		return page;
	}

	private static void compact(Chart chart) {
		chart.getLegend().setPosition(SWT.RIGHT);
		Charts.across(chart).getTitle().setVisible(false);
	}

	private double[] byPeriod(EAttribute column) {
		return IntStream.range(0, study.getPeriods().size()).mapToDouble(ByPeriod.of(reservoir, column)::at).toArray();
	}
}
