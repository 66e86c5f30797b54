package org.caudal.optimization;

/** The link between long work and whoever waits for it. Its methods may be called from any thread. */
public interface SolveMonitor {
	/** Never cancels, and ignores progress. */
	SolveMonitor NONE = () -> false;

	/** Whether the work should stop now. Cheap enough to ask often. */
	boolean isCancelled();

	/** Hears of a better solution or bound. */
	default void report(Progress progress) {
		// Listening is optional.
	}

	/** Hears the values of a better solution, from a solver that has them at hand. They must not be changed. */
	default void found(double[] values) {
		// Listening is optional.
	}
}
