package org.caudal.optimization.run;

/** A moment on the monotonic clock, which may be infinitely far away. */
public final class Deadline {
	private static final double NANOS_PER_SECOND = 1e9;

	private final long startNanos = System.nanoTime();
	private final double seconds;

	/** The moment that many seconds from now. */
	public Deadline(double seconds) {
		this.seconds = seconds;
	}

	/** The time since this deadline was set. */
	public double elapsedSeconds() {
		return (System.nanoTime() - startNanos) / NANOS_PER_SECOND;
	}

	/** The time left, never negative. */
	public double remainingSeconds() {
		return Math.max(0, seconds - elapsedSeconds());
	}

	/** Whether no time is left. */
	public boolean hasPassed() {
		return remainingSeconds() == 0;
	}
}
