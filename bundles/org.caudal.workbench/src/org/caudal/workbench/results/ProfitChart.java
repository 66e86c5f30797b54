package org.caudal.workbench.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

import org.caudal.model.Study;
import org.caudal.planning.Plan;
import org.caudal.planning.ScenarioProfit;
import org.caudal.workbench.Look;
import org.caudal.workbench.Messages;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.LineStyle;

/** What the plan earns in each price scenario, from the worst to the best. */
record ProfitChart(Study study, Plan plan) {
	private static final double MILLION = 1e6;
	private static final int STEPS = 100;

	Control create(Composite parent) {
		List<ScenarioProfit> profits = ScenarioProfit.all(study, plan).stream()
				.sorted(Comparator.comparingDouble(ScenarioProfit::profit)).toList();
		boolean millions = profits.stream().anyMatch(each -> Math.abs(each.profit()) >= 10 * MILLION);
		double unit = millions ? MILLION : 1;
		String currency = Objects.toString(study.getSettings().getCurrency(), "¤");
		boolean few = profits.size() <= STEPS;
		double[] values = (few ? profits.stream().mapToDouble(ScenarioProfit::profit)
				: IntStream.rangeClosed(0, STEPS).mapToDouble(step -> quantile(profits, (double) step / STEPS)))
				.map(profit -> profit / unit).toArray();
		Chart chart = Charts.over(parent,
				few ? profits.stream().map(ScenarioProfit::scenario).toList()
						: IntStream.rangeClosed(0, STEPS).mapToObj(step -> step + "%").toList(),
				Messages.text("chart.profit"), few ? Messages.text("chart.scenarios") : Messages.text("chart.share"),
				millions ? Messages.text("chart.millions", currency) : Messages.text("chart.money", currency));
		Charts.bars(chart, Messages.text("chart.profitBars"), values, Charts.colour(1));
		Charts.line(chart, Messages.text("chart.expected"),
				Arrays.stream(values).map(value -> plan.accounts().profit() / unit).toArray(), Look.INK,
				LineStyle.DASH);
		Charts.frame(chart, Arrays.stream(values));
		return chart;
	}

	private static double quantile(List<ScenarioProfit> sorted, double share) {
		double below = 0;
		for (ScenarioProfit each : sorted) {
			below += each.probability();
			if (below >= share) {
				return each.profit();
			}
		}
		return sorted.get(sorted.size() - 1).profit();
	}
}
