package org.caudal.optimization.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.optimization.SolverException;

/** Runs independent tasks on the caller's thread and some more. It returns or fails only once all have ended. */
public final class Workers implements AutoCloseable {
	/** Makes threads that do not keep the process alive. */
	public static final ThreadFactory THREADS = task -> {
		Thread thread = new Thread(task, "Caudal worker");
		thread.setDaemon(true);
		return thread;
	};

	private final int threads;
	private final ExecutorService helpers = Executors.newCachedThreadPool(THREADS);

	/**
	 * One of a number of like tasks.
	 *
	 * @param <T> its result
	 */
	@FunctionalInterface
	public interface Task<T> {
		/** Does the task with an index. */
		T run(int index) throws SolverException;
	}

	/** Takes the number of threads, the caller's included. */
	public Workers(int threads) {
		this.threads = threads;
	}

	/** The results of some tasks, in order. */
	public <T> List<T> map(int count, Task<T> task) throws SolverException {
		AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
		AtomicInteger next = new AtomicInteger();
		AtomicReference<Throwable> failure = new AtomicReference<>();
		Runnable work = () -> {
			try {
				for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
					results.set(i, task.run(i));
				}
			} catch (SolverException | RuntimeException | Error e) {
				failure.compareAndSet(null, e);
			}
		};
		List<CompletableFuture<Void>> others = Stream.generate(() -> CompletableFuture.runAsync(work, helpers))
				.limit(Math.max(0, Math.min(threads, count) - 1)).toList();
		work.run();
		others.forEach(CompletableFuture::join);
		if (failure.get() instanceof SolverException e) {
			throw e;
		} else if (failure.get() instanceof RuntimeException e) {
			throw e;
		} else if (failure.get() instanceof Error e) {
			throw e;
		}
		return IntStream.range(0, count).mapToObj(results::get).toList();
	}

	@Override
	public void close() {
		helpers.shutdown();
	}
}
