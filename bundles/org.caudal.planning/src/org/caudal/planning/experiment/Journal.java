package org.caudal.planning.experiment;

import java.util.Optional;

/**
 * Keeps finished runs, so that an experiment that was interrupted need not make them again. Used by several threads.
 */
public interface Journal {
	/** Keeps nothing. */
	Journal NONE = new Journal() {
		@Override
		public Optional<Outcome> find(String key) {
			return Optional.empty();
		}

		@Override
		public void keep(String key, Outcome outcome) {
			// There is nowhere to keep it.
		}
	};

	/** The run that was kept under a key, which is a digest of all its input. */
	Optional<Outcome> find(String key);

	/** Keeps a run. */
	void keep(String key, Outcome outcome);
}
