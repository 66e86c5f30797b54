package org.caudal.planning.policy;

import java.util.OptionalInt;

/**
 * How far to go in finding a policy, and what to do with it.
 *
 * @param gap the share of the bound within which a policy counts as optimal
 * @param timeLimitSeconds the time for training, or infinity. Simulation and the backtest come on top.
 * @param iterations the most iterations to add; empty to let Caudal choose
 * @param paths the number of paths to simulate, or 0 for none; empty to let Caudal choose, and enumerate a small tree
 * @param backtest whether to run the policy through scenarios that it has not seen
 * @param threads how many threads may be used. It changes no result.
 * @param pivoting whether a small program is first tried from its last basis, with no call to the solver
 */
public record PolicyOptions(double gap, double timeLimitSeconds, OptionalInt iterations, OptionalInt paths,
		boolean backtest, int threads, boolean pivoting) {
	/** A gap of 1e-3, no time limit, no backtest, and all processors. */
	public static final PolicyOptions DEFAULT = new PolicyOptions(1e-3, Double.POSITIVE_INFINITY, OptionalInt.empty(),
			OptionalInt.empty(), false, Runtime.getRuntime().availableProcessors(), true);

	public PolicyOptions withGap(double share) {
		return new PolicyOptions(share, timeLimitSeconds, iterations, paths, backtest, threads, pivoting);
	}

	public PolicyOptions withTimeLimit(double seconds) {
		return new PolicyOptions(gap, seconds, iterations, paths, backtest, threads, pivoting);
	}

	public PolicyOptions withIterations(int count) {
		return new PolicyOptions(gap, timeLimitSeconds, OptionalInt.of(count), paths, backtest, threads, pivoting);
	}

	public PolicyOptions withPaths(int count) {
		return new PolicyOptions(gap, timeLimitSeconds, iterations, OptionalInt.of(count), backtest, threads, pivoting);
	}

	public PolicyOptions withBacktest(boolean wanted) {
		return new PolicyOptions(gap, timeLimitSeconds, iterations, paths, wanted, threads, pivoting);
	}

	public PolicyOptions withThreads(int count) {
		return new PolicyOptions(gap, timeLimitSeconds, iterations, paths, backtest, count, pivoting);
	}

	public PolicyOptions withPivoting(boolean wanted) {
		return new PolicyOptions(gap, timeLimitSeconds, iterations, paths, backtest, threads, wanted);
	}
}
