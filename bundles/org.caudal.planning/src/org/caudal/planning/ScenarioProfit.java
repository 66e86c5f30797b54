package org.caudal.planning;

/**
 * What a plan earns if one price scenario comes true.
 *
 * @param scenario the scenario's name
 * @param probability its weight
 * @param profit all income at its prices, less all costs
 * @param contracts the part of that which the contracts add
 */
public record ScenarioProfit(String scenario, double probability, double profit, double contracts) {
	/** What the same schedule would earn at spot prices alone. */
	public ScenarioProfit withoutContracts() {
		return new ScenarioProfit(scenario, probability, profit - contracts, 0);
	}
}
