package org.caudal.multistage;

import org.caudal.optimization.run.Deadline;

/**
 * When training ends.
 *
 * @param gap the share of the bound by which the policy's cost may exceed it
 * @param deadline the time allowed. If that is finite, training goes on though the bound has all but stopped moving.
 * @param iterations the most iterations, counting those of earlier training
 */
public record Stopping(double gap, Deadline deadline, int iterations) {
	/** Why training ended. */
	public enum Reason {
		/** The policy is shown to be within the gap. */
		CONVERGED,
		/** The bound has stopped moving, which proves nothing. */
		STALLED,
		/** The iterations are used up. */
		ITERATIONS,
		/** The time is. */
		TIME,
		/** The monitor was cancelled. */
		CANCELLED
	}

	boolean hasTimeLimit() {
		return Double.isFinite(deadline.remainingSeconds());
	}
}
