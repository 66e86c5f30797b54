package org.caudal.planning.policy;

import java.util.List;

/**
 * How a policy was trained.
 *
 * @param solver the id of the solver
 * @param ending why training ended
 * @param seconds the time of this run, with its simulation and its backtest
 * @param solves the number of programs that this run solved in training
 * @param solverCalls how many of those needed the solver
 * @param history the checkpoints that have a value, and the last; with those of earlier runs
 */
public record Training(String solver, Ending ending, double seconds, long solves, long solverCalls,
		List<Checkpoint> history) {
	/** Why training ends. */
	public enum Ending {
		/** The policy, with its integers relaxed, is shown to be within the gap. */
		CONVERGED,
		/** The bound has stopped moving, which proves nothing. */
		STALLED,
		/** The iterations are used up. */
		ITERATIONS,
		/** The time is. */
		TIME,
		/** It was stopped. */
		CANCELLED
	}
}
