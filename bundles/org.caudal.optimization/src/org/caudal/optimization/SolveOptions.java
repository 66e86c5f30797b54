package org.caudal.optimization;

/** When a solver may stop. Immutable. */
public final class SolveOptions {
	/** A gap of 1e-4, and no time limit. */
	public static final SolveOptions DEFAULT = new SolveOptions(1e-4, Double.POSITIVE_INFINITY);

	private final double gap;
	private final double timeLimitSeconds;

	private SolveOptions(double gap, double timeLimitSeconds) {
		if (!(gap >= 0 && timeLimitSeconds >= 0)) {
			throw new IllegalArgumentException("The gap and the time limit cannot be negative");
		}
		this.gap = gap;
		this.timeLimitSeconds = timeLimitSeconds;
	}

	/** The largest {@link Progress#gap() gap} at which a solution counts as optimal. */
	public double gap() {
		return gap;
	}

	/** The wall-clock time allowed, or positive infinity. */
	public double timeLimitSeconds() {
		return timeLimitSeconds;
	}

	/** These options with another gap. */
	public SolveOptions withGap(double newGap) {
		return new SolveOptions(newGap, timeLimitSeconds);
	}

	/** These options with another time limit. */
	public SolveOptions withTimeLimit(double seconds) {
		return new SolveOptions(gap, seconds);
	}
}
