package org.caudal.planning;

import java.util.List;

import org.caudal.statistics.Sample;

/**
 * How a plan's profit spreads over the price scenarios.
 *
 * @param level the study's risk level
 * @param expectedProfit the mean
 * @param valueAtRisk the profit at the edge of the worst (1 - level) share of scenarios
 * @param conditionalValueAtRisk the mean profit of that share
 */
public record Risk(double level, double expectedProfit, double valueAtRisk, double conditionalValueAtRisk) {

	/** For the cost objective, which has no prices, and for a run with no plan. */
	public static final Risk UNKNOWN = new Risk(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

	/** Takes at least one scenario. */
	public static Risk of(List<ScenarioProfit> profits, double level) {
		Sample sample = Sample.weighted(profits.stream().mapToDouble(ScenarioProfit::profit).toArray(),
				profits.stream().mapToDouble(ScenarioProfit::probability).toArray());
		return new Risk(level, sample.mean(), sample.quantile(1 - level), sample.lowerTailMean(1 - level));
	}
}
