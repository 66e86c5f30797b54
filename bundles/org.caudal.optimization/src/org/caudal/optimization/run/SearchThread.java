package org.caudal.optimization.run;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;

/** Runs a {@link Search}, and watches the clock and the monitor for it. */
final class SearchThread {
	private static final long POLL_MILLIS = 20;
	private static final long GRACE_MILLIS = 1000;
	/** Native branch and bound recurses deeply. */
	private static final long STACK_BYTES = 64L << 20;

	private final Search search;
	private final FutureTask<Solution> task;
	private final Thread thread;

	SearchThread(Search search) {
		this.search = search;
		task = new FutureTask<>(search::run);
		thread = new Thread(null, task, "Caudal solver", STACK_BYTES);
		thread.setDaemon(true);
	}

	Solution await(Deadline deadline, SolveMonitor monitor) throws SolverException {
		thread.start();
		try {
			while (thread.isAlive() && !deadline.hasPassed() && !monitor.isCancelled()) {
				thread.join(POLL_MILLIS);
			}
			thread.interrupt();
			for (long waited = 0; thread.isAlive() && waited < GRACE_MILLIS; waited += POLL_MILLIS) {
				search.interrupt();
				thread.join(POLL_MILLIS);
			}
			return task.get(0, TimeUnit.MILLISECONDS);
		} catch (TimeoutException e) {
			return search.bestSoFar();
		} catch (InterruptedException e) {
			thread.interrupt();
			search.interrupt();
			Thread.currentThread().interrupt();
			return search.bestSoFar();
		} catch (ExecutionException e) {
			if (e.getCause() instanceof OutOfMemoryError memory) {
				throw memory;
			}
			throw e.getCause() instanceof SolverException failure ? failure
					: new SolverException(e.getCause().toString(), e.getCause());
		}
	}
}
