package org.caudal.optimization;

import java.util.Optional;

/** When a solver may stop, and where it may begin. Immutable. */
public final class SolveOptions {
	/** A gap of 1e-4, and no time limit. */
	public static final SolveOptions DEFAULT = new SolveOptions(1e-4, Double.POSITIVE_INFINITY, null);

	private final double gap;
	private final double timeLimitSeconds;

	private final double[] start;

	private SolveOptions(double gap, double timeLimitSeconds, double[] start) {
		if (!(gap >= 0 && timeLimitSeconds >= 0)) {
			throw new IllegalArgumentException("The gap and the time limit cannot be negative");
		}
		this.gap = gap;
		this.timeLimitSeconds = timeLimitSeconds;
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

	/** A copy of some values that meet the program, if any are known. A solver may start from them, or ignore them. */
	public Optional<double[]> start() {
		return Optional.ofNullable(start).map(double[]::clone);
	}

	/** These options with values that meet the program. */
	public SolveOptions withStart(double[] values) {
		return new SolveOptions(gap, timeLimitSeconds, values.clone());
	}

	/** These options with another gap. */
	public SolveOptions withGap(double newGap) {
		return new SolveOptions(newGap, timeLimitSeconds, start);
	}

	/** These options with another time limit. */
	public SolveOptions withTimeLimit(double seconds) {
		return new SolveOptions(gap, seconds, start);
	}
}
