package org.caudal.report.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.planning.Plan;
import org.caudal.planning.ScenarioProfit;
import org.caudal.statistics.Sample;

/** The charts of a plan. */
public record PlanPlots(Study study, Plan plan) {
	private static final int STEPS = 100;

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
}
