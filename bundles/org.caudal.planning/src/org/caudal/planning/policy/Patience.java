package org.caudal.planning.policy;

import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.run.Deadline;

/** Passes on the word to stop. Once training has heeded it, a few seconds are left for the policy's results. */
final class Patience implements SolveMonitor {
	private static final double GRACE_SECONDS = 3;

	private final PolicyMonitor monitor;
	private volatile Deadline grace = new Deadline(0);

	Patience(PolicyMonitor monitor) {
		this.monitor = monitor;
	}

	/** Begins those seconds, if the word has been given. */
	void allowResults() {
		if (monitor.isCancelled()) {
			grace = new Deadline(GRACE_SECONDS);
		}
	}

	@Override
	public boolean isCancelled() {
		return monitor.isCancelled() && grace.hasPassed();
	}
}
