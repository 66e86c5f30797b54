package org.caudal.report.plot;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Facility;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Plant;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Studies;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.ScenarioProfit;
import org.caudal.planning.scenarios.DemandBand;
import org.caudal.report.Figures;
import org.caudal.statistics.Sample;
import org.eclipse.emf.ecore.EAttribute;

/** The charts of a plan. */
public record PlanPlots(Study study, Plan plan) {
	private static final int STEPS = 100;

	/** One market's output, stacked by plant, against the band of its demand scenarios and the levels planned for. */
	public Plot output(Market market) {
		List<Trace> traces = stack(market);
		DemandBand.of(study, market).ifPresent(
				band -> traces.add(Trace.band(Messages.text("plot.band"), Trace.INK, band.lowMw(), band.highMw())));
		Optional.ofNullable(plan.schedule().all(Quantity.DEMAND_LEVELS_MW).get(market.getName())).ifPresent(
				levels -> traces.add(Trace.of(Trace.Mark.LINE, Messages.text("plot.levels"), Trace.INK, levels)));
		if (study.getPumps().stream().anyMatch(pump -> pump.getMarket() == market)) {
			traces.add(Trace.of(Trace.Mark.DASHED, Messages.text("plot.net"), Trace.ALARM,
					plan.schedule().get(Quantity.NET_MW, market)));
		}
		return Plot.overPeriods(study, Messages.text("plot.output", market.getName()), "MW", traces);
	}

	/** One reservoir's volume between its limits, if it stores any, and then its spill. */
	public List<Plot> water(Reservoir reservoir) {
		int water = ElementKind.RESERVOIR.colour();
		Plot spill = Plot.overPeriods(study, Messages.text("plot.spill", reservoir.getName()), "m³/s",
				List.of(Trace.of(Trace.Mark.BARS, Messages.text("plot.spillBars"), water,
						plan.schedule().get(Quantity.SPILL_M3S, reservoir)),
						Trace.of(Trace.Mark.DASHED, Messages.text("plot.minimum"), Trace.INK,
								byPeriod(reservoir, RESERVOIR__MIN_SPILL_M3S))));
		if (ElementKind.of(reservoir) == ElementKind.INTAKE) {
			return List.of(spill);
		}
		return List.of(Plot.overPeriods(study, Messages.text("plot.volume", reservoir.getName()), "hm³",
				List.of(Trace.of(Trace.Mark.LINE, Messages.text("plot.volumeLine"), water,
						plan.schedule().get(Quantity.VOLUME_HM3, reservoir)),
						Trace.of(Trace.Mark.DASHED, Messages.text("plot.limits"), Trace.FAINT,
								byPeriod(reservoir, RESERVOIR__MAX_HM3)),
						Trace.of(Trace.Mark.DASHED, "", Trace.FAINT, byPeriod(reservoir, RESERVOIR__MIN_HM3)))),
				spill);
	}

	/** What the plan earns in each price scenario, from the worst to the best. */
	public Plot profit() {
		List<ScenarioProfit> profits = plan.profits().stream()
				.sorted(Comparator.comparingDouble(ScenarioProfit::profit)).toList();
		double[] amounts = profits.stream().mapToDouble(ScenarioProfit::profit).toArray();
		Sample sample = Sample.weighted(amounts, profits.stream().mapToDouble(ScenarioProfit::probability).toArray());
		MoneyScale scale = MoneyScale.of(study, Arrays.stream(amounts));
		boolean few = profits.size() <= STEPS;
		Numbers values = scale.apply(few ? Arrays.stream(amounts)
				: IntStream.rangeClosed(0, STEPS).mapToDouble(step -> sample.quantile((double) step / STEPS)));
		return new Plot(Messages.text("plot.profit"),
				few ? Messages.text("plot.scenarios") : Messages.text("plot.share"), scale.label(),
				few ? profits.stream().map(ScenarioProfit::scenario).toList()
						: IntStream.rangeClosed(0, STEPS).mapToObj(step -> step + "%").toList(),
				List.of(Trace.of(Trace.Mark.BARS, Messages.text("plot.profitBars"), Trace.MAIN, values),
						Trace.of(Trace.Mark.DASHED, Messages.text("plot.expected"), Trace.INK,
								scale.apply(values.stream().map(any -> plan.accounts().profit()))),
						Trace.of(Trace.Mark.DASHED, "CVaR", Trace.ALARM,
								scale.apply(values.stream().map(any -> plan.risk().conditionalValueAtRisk())))));
	}

	/** The marginal cost of demand, and the marginal value of water, where the plan has them. */
	public List<Plot> marginals() {

		List<Plot> plots = new ArrayList<>();
		for (Quantity quantity : List.of(Quantity.MARGINAL_COST_PER_MWH, Quantity.MARGINAL_WATER_VALUE_PER_HM3)) {
			Map<String, Numbers> values = plan.schedule().all(quantity);
			MoneyScale scale = MoneyScale.of(study, values.values().stream().flatMapToDouble(Numbers::stream));
			List<Trace> traces = new ArrayList<>();
			values.entrySet().stream().limit(Trace.COLOURS).forEach(row -> traces.add(Trace.of(Trace.Mark.LINE,
					row.getKey(), Trace.colour(traces.size()), scale.apply(row.getValue().stream()))));
			if (!traces.isEmpty()) {
				plots.add(Plot.overPeriods(study, Figures.title(quantity), scale.label(), traces));
			}
		}
		return plots;
	}

	/** The largest plants get a colour each, and the rest share the last. */
	private List<Trace> stack(Market market) {
		List<Facility> plants = Studies.facilities(study).stream()
				.filter(each -> each instanceof Plant && each.getMarket() == market)
				.sorted(Comparator
						.comparingDouble(plant -> -plan.schedule().get(Quantity.OUTPUT_MW, plant).stream().sum()))
				.toList();
		int layers = Math.min(plants.size(), Trace.COLOURS);
		List<Trace> traces = new ArrayList<>();
		for (int i = 0; i < layers; i++) {
			List<Facility> layer = plants.subList(i, i == layers - 1 ? plants.size() : i + 1);
			traces.add(Trace.of(Trace.Mark.BARS,
					layer.size() == 1 ? layer.get(0).getName() : Messages.text("plot.others", layer.size()),
					Trace.colour(i), Numbers.generate(study.getPeriods().size(), t -> layer.stream()
							.mapToDouble(plant -> plan.schedule().get(Quantity.OUTPUT_MW, plant).get(t)).sum())));
		}
		return traces;
	}

	private Numbers byPeriod(Reservoir reservoir, EAttribute column) {
		return Numbers.generate(study.getPeriods().size(), ByPeriod.of(reservoir, column)::at);
	}
}
