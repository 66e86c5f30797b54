package org.caudal.planning;

/**
 * What a plan earns if one price scenario comes true.
 *
 * @param scenario the scenario's name
 * @param probability its weight
 * @param profit revenue at its prices, less the net cost
 */
public record ScenarioProfit(String scenario, double probability, double profit) {
}
