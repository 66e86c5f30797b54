package org.caudal.multistage;

/**
 * The solution of one stage.
 *
 * @param values the value of each variable of its program
 * @param cost what the stage itself costs
 * @param futureCost what the cuts expect of the later stages
 * @param next where it leaves the path
 */
public record Decision(double[] values, double cost, double futureCost, TrialPoint next) {
	/** Both costs together. */
	public double total() {
		return cost + futureCost;
	}
}
