package org.caudal.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.planning.Plan;
import org.caudal.planning.ScenarioProfit;
import org.caudal.report.Breakdown;
import org.caudal.report.Breakdown.Part;
import org.caudal.report.BreakdownTables;
import org.caudal.report.MoneyScale;
import org.caudal.statistics.Sample;

/** The charts of a plan's money. */
public record ProfitPlots(Breakdown breakdown, BreakdownTables tables) {
	private static final int STEPS = 100;
	private static final int MOST_BARS = 12;

	/** The profit or cost of each element, from the largest. The smallest of many share a bar. */
	public Plot byPlant(PlantColours colours) {
		List<Element> elements = breakdown.elements().stream()
				.sorted(Comparator.comparingDouble(element -> -Math.abs(breakdown.of(element).profit()))).toList();
		int bars = Math.min(elements.size(), MOST_BARS);
		MoneyScale scale = MoneyScale.of(breakdown.study(),
				elements.stream().map(breakdown::of).mapToDouble(Part::profit));
		List<String> names = new ArrayList<>();
		List<Trace> traces = new ArrayList<>();
		IntStream.range(0, bars).forEach(bar -> {
			List<Element> group = elements.subList(bar, bar == bars - 1 ? elements.size() : bar + 1);
			double amount = tables.sign() * group.stream().map(breakdown::of).mapToDouble(Part::profit).sum();
			String name = group.size() == 1 ? group.get(0).getName() : Messages.text("plot.others", group.size());
			names.add(name);
			traces.add(Trace.of(Trace.Mark.BARS, "",
					group.size() == 1 && PlantColours.isColoured(group.get(0)) ? colours.of(name) : Trace.OTHERS,
					Numbers.generate(bars, i -> i == bar ? amount / scale.unit() : Double.NaN)));
		});
		return Plot.overNames(Messages.text("breakdown.byPlant", tables.measure()), "", scale.label(), names, traces);
	}

	/** Each period's accounts as stacked bars, under the line of their sum. */
	public Plot byPeriod() {
		List<Part> parts = breakdown.byPeriod();
		MoneyScale scale = MoneyScale.of(breakdown.study(),
				parts.stream().flatMapToDouble(part -> tables.accounts().stream().mapToDouble(part::gain)));
		List<Trace> traces = new ArrayList<>(Trace.stack(tables.accounts().stream()
				.map(account -> Map.entry(account.label(),
						scale.apply(parts.stream().mapToDouble(part -> tables.sign() * part.gain(account)))))
				.toList()));
		traces.add(Trace.of(Trace.Mark.LINE, tables.measure(), Trace.INK,
				scale.apply(parts.stream().mapToDouble(part -> tables.sign() * part.profit()))));
		return Plot.overPeriods(breakdown.study(), Messages.text("breakdown.byPeriod", tables.measure()), scale.label(),
				traces);
	}

	/** What the plan earns in each price scenario, from the worst to the best; and what it would with no contracts. */
	public Plot spread() {
		Plan plan = breakdown.plan();
		List<ScenarioProfit> profits = plan.profits().stream()
				.sorted(Comparator.comparingDouble(ScenarioProfit::profit)).toList();
		List<ScenarioProfit> unhedged = profits.stream().map(ScenarioProfit::withoutContracts).toList();
		MoneyScale scale = MoneyScale.of(breakdown.study(), DoubleStream.concat(amounts(profits), amounts(unhedged)));
		boolean few = profits.size() <= STEPS;
		Numbers values = scale.apply(amounts(profits));
		List<Trace> traces = new ArrayList<>(
				List.of(Trace.of(Trace.Mark.BARS, Messages.text("plot.profitBars"), Trace.MAIN, values)));
		if (!breakdown.study().getContracts().isEmpty()) {
			traces.add(Trace.of(few ? Trace.Mark.POINTS : Trace.Mark.LINE, Messages.text("plot.unhedged"),
					Trace.colour(0), scale.apply(amounts(unhedged))));
		}
		traces.add(Trace.of(Trace.Mark.DASHED, Messages.text("plot.expected"), Trace.INK,
				scale.apply(values.stream().map(any -> plan.risk().expectedProfit()))));
		traces.add(Trace.of(Trace.Mark.DASHED, "CVaR", Trace.ALARM,
				scale.apply(values.stream().map(any -> plan.risk().conditionalValueAtRisk()))));
		return Plot.overNames(Messages.text("plot.profit"),
				few ? Messages.text("plot.scenarios") : Messages.text("plot.share"), scale.label(),
				few ? profits.stream().map(ScenarioProfit::scenario).toList()
						: IntStream.rangeClosed(0, STEPS).mapToObj(step -> step + "%").toList(),
				traces);
	}

	/** The profits of a few scenarios as they come, or the percentiles of many. */
	private static DoubleStream amounts(List<ScenarioProfit> profits) {
		if (profits.size() <= STEPS) {
			return profits.stream().mapToDouble(ScenarioProfit::profit);
		}
		Sample sample = Sample.weighted(profits.stream().mapToDouble(ScenarioProfit::profit).toArray(),
				profits.stream().mapToDouble(ScenarioProfit::probability).toArray());
		return IntStream.rangeClosed(0, STEPS).mapToDouble(step -> sample.quantile((double) step / STEPS));
	}
}
