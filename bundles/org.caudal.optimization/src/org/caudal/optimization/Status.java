package org.caudal.optimization;

/** How a solve ended. */
public enum Status {
	/** There is a solution, proven to be within the gap. */
	OPTIMAL,
	/** Stopped early, with a solution. */
	FEASIBLE,
	/** Proven to have no solution. */
	INFEASIBLE,
	/** The objective can improve without limit. */
	UNBOUNDED,
	/** Stopped before any solution was found. */
	STOPPED;

	/** Whether values come with this status. */
	public boolean hasValues() {
		return this == OPTIMAL || this == FEASIBLE;
	}
}
