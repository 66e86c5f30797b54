package org.caudal.optimization.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.run.Workers;

/** A local search on the spare threads, during a stage that needs only one. It goes on from the best of the two. */
final class SideSearch implements AutoCloseable {
	private static final long WAIT_NANOS = 50_000_000;

	private final CompletableFuture<Void> running;
	private volatile boolean closed;

	/**
	 * Starts it.
	 *
	 * @param from gives the local search for the first solution that there is
	 * @param threads how many are spare; with none it does nothing
	 */
	SideSearch(Function<double[], LocalSearch> from, Incumbent best, int threads, SolveMonitor stop) {
		SolveMonitor monitor = () -> closed || threads == 0 || stop.isCancelled();
		running = CompletableFuture.runAsync(() -> {
			while (best.aside().isEmpty() && !monitor.isCancelled()) {
				LockSupport.parkNanos(WAIT_NANOS);
			}
			best.aside().filter(any -> !monitor.isCancelled()).map(from).ifPresent(local -> {
				local.follow(best::aside);
				while (!monitor.isCancelled()) {
					local.pass(threads, monitor, best::offerAside);
				}
			});
		}, task -> Workers.THREADS.newThread(task).start());
	}

	/** Ends it, and waits for that. Whatever went wrong in it takes nothing from what the solver found. */
	@Override
	public void close() {
		closed = true;
		running.exceptionally(failure -> null).join();
	}
}
