package org.caudal.planning.policy;

/** The link between the search for a policy and whoever waits for it. Its methods may be called from any thread. */
public interface PolicyMonitor {
	/** Never cancels, and ignores progress. */
	PolicyMonitor NONE = () -> false;

	/** The parts of the work, in their order. Some may be left out. */
	enum Phase {
		/** Writing the stages' programs. */
		FORMULATING,
		/** Seeking the penalty that meets the reliability. */
		SEARCHING,
		/** Making cuts. */
		TRAINING,
		/** Making more on the grid of the water values. */
		VALUING,
		/** Following paths. */
		SIMULATING,
		/** Leaving scenarios out. */
		BACKTESTING
	}

	/** Whether to stop. The policy so far is kept, and a few seconds more go to its results. */
	boolean isCancelled();

	/** Hears how many steps of a phase are done, and of how many; 0 if that is not known. It is called often. */
	default void progressed(Phase phase, int done, int total) {
		// Listening is optional.
	}

	/** Hears the bound after each iteration, and now and then an estimate of the policy's value with it. */
	default void trained(Checkpoint checkpoint) {
		// Listening is optional.
	}
}
