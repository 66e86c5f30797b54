package org.caudal.multistage;

import java.util.concurrent.CancellationException;

import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.run.CheckedSolver;

/**
 * What training and simulation run on.
 *
 * @param solver solves the programs
 * @param pivoting whether small programs are first tried from their last basis, with no call to the solver
 * @param threads how many threads may be used. It changes no result.
 * @param monitor once it is cancelled, work ends in a {@link java.util.concurrent.CancellationException}
 */
public record Resources(CheckedSolver solver, boolean pivoting, int threads, SolveMonitor monitor) {
	/** Ends the work if it is cancelled. */
	public void requireRunning() {
		if (monitor.isCancelled()) {
			throw new CancellationException();
		}
	}
}
