package org.caudal.planning.formulation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

import org.caudal.model.Market;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.scenarios.ScenarioMatrix;

/**
 * The cost of a market's mean shortfall in one period. It is convex in what is delivered: each step down from the
 * highest demand misses more scenarios.
 *
 * @param market the market
 * @param t the period
 * @param costPerMwh the cost of demand that is not met
 * @param model the program being written
 */
record MeanShortfall(Market market, int t, double costPerMwh, ModelBuilder model) {
	void add() {
		ScenarioMatrix demand = model.futures().demand().orElseThrow();
		ScenarioNames scenarios = model.futures().availability().map(ScenarioMatrix::labels)
				.filter(any -> demand.count() == 1).orElse(demand.labels());
		double[] demandMw = demand.values(market, model.window().period(t));
		Outages.group(Outages.byScenario(market, t, scenarios, model)).forEach((outages, alike) -> {
			SortedMap<Double, Double> weights = new TreeMap<>(Comparator.reverseOrder());
			alike.forEach(k -> weights.merge(demandMw[demand.count() == 1 ? 0 : k] + 0.0, scenarios.weights()[k],
					Double::sum));
			addSteps(outages.deduct(Sum.of(model.schedule().variables(Quantity.NET_MW, market)[t]), t, model),
					List.copyOf(weights.entrySet()));
		});
	}

	/** Takes each level of demand, from the highest down, with its weight. */
	private void addSteps(Sum deliveredMw, List<Map.Entry<Double, Double>> levels) {
		Terms delivered = deliveredMw.terms();
		double hours = model.window().hours(t);
		double missed = 0;
		for (int i = 0; i < levels.size(); i++) {
			missed += levels.get(i).getValue();
			double high = levels.get(i).getKey();
			double width = i + 1 < levels.size() ? high - levels.get(i + 1).getKey() : Double.POSITIVE_INFINITY;
			Variable step = model.in(t,
					model.program().continuous(model.name("shortfall " + (i + 1), market, t), 0, width));
			deliveredMw.plus(step);
			model.ledger().post(Account.SHORTFALL_COST, market, t, missed * hours * costPerMwh, step);
			model.onSettling(
					values -> values[step.index()] = Math.max(0, Math.min(width, high - delivered.valueAt(values))));
		}
		model.margins().demandMoves(market, t, model.program().rowCount(), 1 / hours);
		model.program().atLeast(model.name("shortfall", market, t), deliveredMw, levels.get(0).getKey());
	}
}
