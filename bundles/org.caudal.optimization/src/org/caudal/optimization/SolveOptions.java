package org.caudal.optimization;

import java.util.Optional;
import java.util.OptionalInt;

/** When a solver may stop, and where it may begin. Immutable. */
public final class SolveOptions {
	/** A gap of 1e-4, no limit on time or nodes, and as many threads as there are processors. */
	public static final SolveOptions DEFAULT = new SolveOptions(1e-4, Double.POSITIVE_INFINITY,
			OptionalInt.empty(), Runtime.getRuntime().availableProcessors(), null);

	private final double gap;
	private final double timeLimitSeconds;

	private final OptionalInt nodeLimit;
	private final int threads;
	private final double[] start;

	private SolveOptions(double gap, double timeLimitSeconds, OptionalInt nodeLimit, int threads, double[] start) {
		if (!(gap >= 0 && timeLimitSeconds >= 0)) {
			throw new IllegalArgumentException("The gap and the time limit cannot be negative");
		}
		if (threads < 1 || nodeLimit.orElse(1) < 1) {
			throw new IllegalArgumentException("There must be at least one thread, and one node");
		}
		this.gap = gap;
		this.timeLimitSeconds = timeLimitSeconds;
		this.nodeLimit = nodeLimit;
		this.threads = threads;
		this.start = start;
	}

	/** The largest {@link Progress#gap() gap} at which a solution counts as optimal. */
	public double gap() {
		return gap;
	}

	/** The wall-clock time allowed, or positive infinity. */
	public double timeLimitSeconds() {
		return timeLimitSeconds;
	}

	/**
	 * The most nodes of branch and bound to search, if there is a limit. It bounds the effort in the same way on every
	 * machine. Only a solver that {@link Solver#limitsNodes() limits nodes} need look at it.
	 */
	public OptionalInt nodeLimit() {
		return nodeLimit;
	}

	/** The most threads to use. A solver should use more than one only if that changes no answer. */
	public int threads() {
		return threads;
	}

	/** A copy of some values that meet the program, if any are known. A solver may start from them, or ignore them. */
	public Optional<double[]> start() {
		return Optional.ofNullable(start).map(double[]::clone);
	}

	/** These options with values that meet the program. */
	public SolveOptions withStart(double[] values) {
		return new SolveOptions(gap, timeLimitSeconds, nodeLimit, threads, values.clone());
	}

	/** These options with another gap. */
	public SolveOptions withGap(double newGap) {
		return new SolveOptions(newGap, timeLimitSeconds, nodeLimit, threads, start);
	}

	/** These options with another time limit. */
	public SolveOptions withTimeLimit(double seconds) {
		return new SolveOptions(gap, seconds, nodeLimit, threads, start);
	}

	/** These options with a limit on nodes, of 1 or more. */
	public SolveOptions withNodeLimit(int nodes) {
		return new SolveOptions(gap, timeLimitSeconds, OptionalInt.of(nodes), threads, start);
	}

	/** These options with another number of threads, of 1 or more. */
	public SolveOptions withThreads(int count) {
		return new SolveOptions(gap, timeLimitSeconds, nodeLimit, count, start);
	}
}
