package org.caudal.planning;

/**
 * What a plan earns and costs over the horizon, in the study's currency.
 *
 * @param revenue expected sales less the cost of pumping, at market prices; 0 under the cost objective
 * @param variableCost the cost of the energy generated
 * @param fixedCost the cost of the hours that thermal plants are on
 * @param startupCost the cost of starts
 * @param shutdownCost the cost of stops
 * @param waterValue the worth of the water gained; negative where reservoirs are drawn down
 */
public record Accounts(double revenue, double variableCost, double fixedCost, double startupCost, double shutdownCost,
		double waterValue) {
	/** All costs, less the water value. */
	public double netCost() {
		return variableCost + fixedCost + startupCost + shutdownCost - waterValue;
	}

	/** Revenue less the net cost. */
	public double profit() {
		return revenue - netCost();
	}
}
