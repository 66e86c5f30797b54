package org.caudal.optimization.run;

import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;

/** A solve in progress on a thread of its own, so that a stop is answered even while a library is not listening. */
public interface Search {
	/** Does the work, and ends early once its thread is interrupted. */
	Solution run() throws SolverException;

	/** The best that is known now. Called from another thread when {@link #run()} is slow to end. */
	Solution bestSoFar();

	/** Asks a library that ignores its thread's interrupt to stop. Called from another thread, perhaps many times. */
	default void interrupt() {
		// Most searches watch their thread.
	}

	/** Runs the search until it ends, the time is up or the monitor is cancelled. */
	default Solution await(Deadline deadline, SolveMonitor monitor) throws SolverException {
		return new SearchThread(this).await(deadline, monitor);
	}
}
