package org.caudal.planning;

import java.util.ArrayList;
import java.util.List;

import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioRows;
import org.caudal.planning.formulation.MarketScenarios;

/**
 * What a plan earns if one price scenario comes true.
 *
 * @param scenario the scenario's name
 * @param probability its weight
 * @param profit revenue at its prices, less the net cost
 */
public record ScenarioProfit(String scenario, double probability, double profit) {
	/** One for each price scenario, in the study's order; none under the cost objective. */
	public static List<ScenarioProfit> all(Study study, Plan plan) {
		if (study.getSettings().getObjective() != Objective.PROFIT) {
			return List.of();
		}
		MarketScenarios prices = MarketScenarios.pricesPerMwh(study).orElseThrow();
		List<ScenarioProfit> profits = new ArrayList<>();
		for (List<ScenarioRow> rows : ScenarioRows.byScenario(study.getPrices())) {
			int k = profits.size();
			double revenue = 0;
			for (Market market : prices.markets()) {
				Numbers net = plan.schedule().get(Quantity.NET_MW, market);
				for (int t = 0; t < net.size(); t++) {
					revenue += prices.scenarios().value(k, prices.component(market, t)) * net.get(t)
							* study.getPeriods().get(t).getHours();
				}
			}
			profits.add(new ScenarioProfit(rows.get(0).getScenario(), prices.scenarios().weight(k),
					revenue - plan.accounts().netCost()));
		}
		return profits;
	}
}
