package org.caudal.planning.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.caudal.model.Market;
import org.caudal.model.Settings;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.statistics.Sample;

/**
 * CVaR as Rockafellar and Uryasev write it: the greatest {@code η - Σ π s / (1 - level)} with {@code s ≥ η - revenue}.
 * Costs are certain, so only revenue needs a row for each price scenario.
 */
final class TailRisk {
	private final Scenarios prices;
	private final double share;
	private final Variable edge;
	private final List<Terms> revenues = new ArrayList<>();
	private final List<Variable> shortfalls = new ArrayList<>();

	/** Adds the weighted CVaR of revenue to the profit. */
	TailRisk(MarketScenarios byMarket, Settings settings, Draft draft) {
		prices = byMarket.scenarios();
		share = 1 - settings.getRiskLevel();
		ProgramBuilder program = draft.program();
		// The rows count money in about what a MW earns in a period, since pesos would swamp a solver's tolerances.
		double largest = IntStream.range(0, prices.dimension())
				.mapToDouble(j -> draft.horizon().hours(j % byMarket.periods())
						* Arrays.stream(prices.marginal(j)).map(Math::abs).max().orElseThrow())
				.max().orElseThrow();
		double unit = largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
		edge = program.continuous("revenue at risk", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
		draft.profit().plus(settings.getRiskWeight() * unit, edge);
		for (int k = 0; k < prices.count(); k++) {
			Sum revenue = new Sum();
			for (Market market : byMarket.markets()) {
				for (int t = 0; t < byMarket.periods(); t++) {
					revenue.plus(prices.value(k, byMarket.component(market, t)) * draft.horizon().hours(t) / unit,
							draft.netMw(market, t));
				}
			}
			Variable shortfall = program.continuous("revenue short " + (k + 1), 0, Double.POSITIVE_INFINITY);
			revenues.add(revenue.terms());
			shortfalls.add(shortfall);
			program.atLeast("tail " + (k + 1), revenue.plus(shortfall).minus(edge), 0);
			draft.profit().minus(settings.getRiskWeight() * unit * prices.weight(k) / share, shortfall);
		}
	}

	/** Sets η and s to what is best for the schedule in the values. */
	void settle(double[] values) {
		double[] earned = revenues.stream().mapToDouble(revenue -> revenue.valueAt(values)).toArray();
		values[edge.index()] = Sample.weighted(earned, prices.weights()).quantile(share);
		for (int k = 0; k < earned.length; k++) {
			values[shortfalls.get(k).index()] = Math.max(0, values[edge.index()] - earned[k]);
		}
	}
}
