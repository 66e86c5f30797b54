package org.caudal.workbench.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.model.Facility;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Plant;
import org.caudal.model.Study;
import org.caudal.model.schema.Studies;
import org.caudal.planning.DemandBand;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.workbench.Look;
import org.caudal.workbench.Messages;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.LineStyle;

/** One market's output, stacked by plant, against the band of its demand scenarios and the levels planned for. */
record OutputChart(Study study, Plan plan, Market market) {
	private static final int BAND_OPACITY = 70;

	Control create(Composite parent) {
		Chart chart = Charts.overPeriods(parent, study, Messages.text("chart.output", market.getName()),
				Messages.text("chart.mw"));
		List<Numbers> shown = new ArrayList<>(List.of(stack(chart)));
		DemandBand.of(study, market).ifPresent(band -> {
			Charts.line(chart, Messages.text("chart.band"), band.highMw().toArray(), Look.FAINT, LineStyle.DOT);
			Charts.line(chart, "", band.lowMw().toArray(), Look.FAINT, LineStyle.DOT).setVisibleInLegend(false);
			chart.getPlotArea().addCustomPaintListener(event -> shade(chart, band, event.gc));
			shown.addAll(List.of(band.lowMw(), band.highMw()));
		});
		Optional.ofNullable(plan.schedule().all(Quantity.DEMAND_LEVELS_MW).get(market.getName())).ifPresent(levels -> {
			Charts.line(chart, Messages.text("chart.levels"), levels.toArray(), Look.INK, LineStyle.SOLID);
			shown.add(levels);
		});
		if (study.getPumps().stream().anyMatch(pump -> pump.getMarket() == market)) {
			Numbers net = plan.schedule().get(Quantity.NET_MW, market);
			Charts.line(chart, Messages.text("chart.net"), net.toArray(), Look.ERROR, LineStyle.DASH);
			shown.add(net);
		}
		Charts.frame(chart, shown.stream().flatMapToDouble(Numbers::stream));
		return chart;
	}

	/** The largest plants get a colour each, and the rest share the last. Returns the total. */
	private Numbers stack(Chart chart) {
		List<Facility> plants = Studies.facilities(study).stream()
				.filter(each -> each instanceof Plant && each.getMarket() == market)
				.sorted(Comparator
						.comparingDouble(plant -> -plan.schedule().get(Quantity.OUTPUT_MW, plant).stream().sum()))
				.toList();
		int layers = Math.min(plants.size(), Charts.colourCount());
		for (int i = 0; i < layers; i++) {
			List<Facility> layer = plants.subList(i, i == layers - 1 ? plants.size() : i + 1);
			Charts.bars(chart, layer.size() == 1 ? layer.get(0).getName() : Messages.text("chart.others", layer.size()),
					total(layer).toArray(), Charts.colour(i)).enableStack(true);
		}
		return total(plants);
	}

	private Numbers total(List<Facility> plants) {
		return Numbers.generate(study.getPeriods().size(),
				t -> plants.stream().mapToDouble(plant -> plan.schedule().get(Quantity.OUTPUT_MW, plant).get(t)).sum());
	}

	private static void shade(Chart chart, DemandBand band, GC gc) {
		int periods = band.lowMw().size();
		gc.setAlpha(BAND_OPACITY);
		gc.setBackground(Look.INK);
		gc.fillPolygon(IntStream.range(0, 2 * periods).flatMap(i -> {
			int t = i < periods ? i : 2 * periods - 1 - i;
			return IntStream.of(Charts.across(chart).getPixelCoordinate(t),
					Charts.up(chart).getPixelCoordinate((i < periods ? band.highMw() : band.lowMw()).get(t)));
		}).toArray());
		gc.setAlpha(255);
	}
}
