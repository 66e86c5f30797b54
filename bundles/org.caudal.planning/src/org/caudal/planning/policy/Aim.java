package org.caudal.planning.policy;

import org.caudal.model.Objective;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.multistage.Cut;

/**
 * What a policy minimises: the penalties, less {@code (1 - β) × the mean + β × the CVaR} of a path's total profit. CVaR
 * is Rockafellar and Uryasev's: a threshold is chosen before the first stage, each stage takes its profit off the
 * distance to it, and the last pays for what is left.
 *
 * @param riskWeight β
 * @param tail the share of the paths that CVaR is the mean of
 * @param penalties the penalties
 */
record Aim(double riskWeight, double tail, Penalties penalties) {
	/** The mean always counts this much, so that it breaks the ties of CVaR. */
	private static final double LEAST_WEIGHT_OF_MEAN = 1e-6;

	static Aim of(Settings settings, Penalties penalties) {
		return new Aim(
				settings.getObjective() == Objective.COST ? 0
						: Math.min(settings.getRiskWeight(), 1 - LEAST_WEIGHT_OF_MEAN),
				1 - settings.getRiskLevel(), penalties);
	}

	/** What turns a cost into the study's objective, and back. */
	static int sign(Study study) {
		return study.getSettings().getObjective() == Objective.COST ? 1 : -1;
	}

	boolean weighsRisk() {
		return riskWeight > 0;
	}

	Aim withoutRisk() {
		return new Aim(0, tail, penalties);
	}

	/** The money in a unit of the distance to the threshold. */
	double unit() {
		return penalties.scales().typical();
	}

	/** What one more unit of profit, made by the end of a stage, takes from the cost where a cut is the highest. */
	double weightOfMoney(Cut cut) {
		return 1 - riskWeight + (weighsRisk() ? Math.max(0, cut.slopes()[cut.slopes().length - 1]) / unit() : 0);
	}
}
