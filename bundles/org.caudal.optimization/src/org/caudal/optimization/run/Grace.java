package org.caudal.optimization.run;

import org.caudal.optimization.SolveMonitor;

/** Passes a stop on only after a while, for work without which a solution would be lost. */
final class Grace implements SolveMonitor {
	private final SolveMonitor stop;
	private final double seconds;
	private Deadline end;

	Grace(SolveMonitor stop, double seconds) {
		this.stop = stop;
		this.seconds = seconds;
	}

	@Override
	public synchronized boolean isCancelled() {
		if (end == null && stop.isCancelled()) {
			end = new Deadline(seconds);
		}
		return end != null && end.hasPassed();
	}
}
