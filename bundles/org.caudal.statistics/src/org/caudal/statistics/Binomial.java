package org.caudal.statistics;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.special.Beta;

/** Exact statements about a probability, from the number of successes in independent trials. */
public final class Binomial {
	/**
	 * A range for a probability.
	 *
	 * @param low its lower end
	 * @param high its upper end
	 */
	public record Interval(double low, double high) {
	}

	private Binomial() {
	}

	/** The two-sided interval of Clopper and Pearson. Counts need not be whole, so that trials can have weights. */
	public static Interval interval(double successes, double trials, double confidence) {
		double tail = (1 - confidence) / 2;
		double failures = trials - successes;
		return new Interval(successes < 1e-9 ? 0 : betaQuantile(successes, failures + 1, tail),
				failures < 1e-9 ? 1 : betaQuantile(successes + 1, failures, 1 - tail));
	}

	/** The fewest trials that can show, with a confidence, that a probability is above a level under 1. */
	public static long fewestTrials(double level, double confidence) {
		return Math.max(1, (long) Math.ceil(Math.log1p(-confidence) / Math.log(level) - 1e-9));
	}

	/** The fewest successes that show it in at least {@link #fewestTrials} trials. */
	public static int fewestSuccesses(int trials, double level, double confidence) {
		int successes = trials;
		// The function gives the chance of at least one success fewer, were the probability just the level.
		while (successes > 1 && Beta.regularizedBeta(level, successes - 1, trials - successes + 2) <= 1 - confidence) {
			successes--;
		}
		return successes;
	}

	private static double betaQuantile(double a, double b, double share) {
		return new BetaDistribution(null, a, b, 1e-12).inverseCumulativeProbability(share);
	}
}
