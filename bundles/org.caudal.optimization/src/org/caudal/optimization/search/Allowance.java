package org.caudal.optimization.search;

import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.run.Deadline;

/** The time and the gap that the stages of a search share. */
final class Allowance {
	/** No stage before the last may take more than this share of the time that is left. */
	static final double TIME_SHARE = 0.8;
	/** A restriction must come closer to its own optimum, to leave room for the gap to the bound. */
	private static final double INNER_GAP = 0.25;
	private static final double LEAST_INNER_GAP = 1e-6;

	private final SolveOptions options;
	private final SolveMonitor monitor;
	private final Deadline deadline;

	/** The time limit runs from now. */
	Allowance(SolveOptions options, SolveMonitor monitor) {
		this.options = options;
		this.monitor = monitor;
		deadline = new Deadline(options.timeLimitSeconds());
	}

	/** Those of the whole search. */
	SolveOptions options() {
		return options;
	}

	/** It does not watch the clock, and so suits a solver that has a time limit of its own. */
	SolveMonitor monitor() {
		return monitor;
	}

	boolean isSpent() {
		return deadline.hasPassed() || monitor.isCancelled();
	}

	/** The options of a stage before the last. */
	SolveOptions inner() {
		return remaining(TIME_SHARE).withGap(Math.max(LEAST_INNER_GAP, INNER_GAP * options.gap()));
	}

	/** The options, with a share of the time that is left. */
	SolveOptions remaining(double share) {
		return options.withTimeLimit(share * deadline.remainingSeconds());
	}
}
