package org.caudal.planning.policy;

import java.util.List;
import java.util.function.Function;

/**
 * What three ways of deciding achieve in scenarios that they have not seen, as those really happened.
 *
 * @param folds the number of parts of the scenarios that were left out in turn
 * @param scenarios the result in each scenario
 */
public record Backtest(int folds, List<Unseen> scenarios) {
	/**
	 * How one way fared in one scenario.
	 *
	 * @param total the profit; or under the cost objective, the cost. It has no penalties.
	 * @param missed whether it missed a limit, or demand that the reliability is about
	 */
	public record Score(double total, boolean missed) {
	}

	/**
	 * One scenario.
	 *
	 * @param name its name
	 * @param probability its probability
	 * @param policy with states and a policy made from the other scenarios
	 * @param rolling planning again in each stage, on the others' mean future
	 * @param foresight knowing it all from the start
	 */
	public record Unseen(String name, double probability, Score policy, Score rolling, Score foresight) {
	}

	/** The mean total of the policy: the honest figure. */
	public double policy() {
		return mean(Unseen::policy);
	}

	/** The mean total of planning again in each stage. */
	public double rolling() {
		return mean(Unseen::rolling);
	}

	/** The mean total with foresight. */
	public double foresight() {
		return mean(Unseen::foresight);
	}

	/** The share that the policy wins of what foresight wins over rolling; not finite if that is nothing. */
	public double shareWon() {
		double prize = foresight() - rolling();
		return Math.abs(prize) > 1e-9 * Math.abs(rolling()) ? (policy() - rolling()) / prize : Double.NaN;
	}

	private double mean(Function<Unseen, Score> way) {
		return scenarios.stream().mapToDouble(each -> each.probability * way.apply(each).total).sum();
	}
}
