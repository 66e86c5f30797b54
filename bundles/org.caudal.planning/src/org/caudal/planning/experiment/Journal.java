package org.caudal.planning.experiment;

import java.util.Optional;

/**
 * Keeps finished runs, so that an experiment that was interrupted need not make them again. Used by several threads.
 */
public interface Journal {
	/** Keeps nothing. */
	Journal NONE = new Journal() {
		@Override
		public Optional<RunTotals> find(String key) {
			return Optional.empty();
		}

		@Override
		public void keep(String key, RunTotals totals) {
			// There is nowhere to keep it.
		}
	};

	/** The run that was kept under a key, which is a digest of all its input. */
	Optional<RunTotals> find(String key);

	/** Keeps a run. */
	void keep(String key, RunTotals totals);
}
