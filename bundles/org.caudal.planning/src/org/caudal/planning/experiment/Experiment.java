package org.caudal.planning.experiment;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.model.Study;

/**
 * Runs of one study under different values.
 *
 * @param kind what it is for
 * @param study the study before any change
 * @param axes the names of what was varied
 * @param runs the runs that ended, in order
 * @param planned how many runs there were to be
 * @param gap the gap that each was solved to
 * @param notes what the planner should know
 */
public record Experiment(Kind kind, Study study, List<String> axes, List<Run> runs, int planned, double gap,
		List<String> notes) {
	/** A comparison runs one at a time, so that its times are fair. A sweep uses every core. */
	public enum Kind {
		COMPARISON, SWEEP;

		/** The time that each run has unless told otherwise. Some methods would hold up a comparison for hours. */
		public double defaultSeconds() {
			return this == COMPARISON ? 60 : Double.POSITIVE_INFINITY;
		}

		/** Its name in JSON. */
		public String id() {
			return name().toLowerCase(Locale.ROOT);
		}
	}

	/**
	 * One run.
	 *
	 * @param values its value on each axis; "" where the study kept its own
	 * @param totals what came of it
	 */
	public record Run(List<String> values, RunTotals totals) {
		/** Its values in one text. */
		public String label() {
			return values.stream().filter(value -> !value.isEmpty()).collect(Collectors.joining(", "));
		}
	}

	/** The same with one more note. */
	public Experiment withNote(String note) {
		return new Experiment(kind, study, axes, runs, planned, gap,
				Stream.concat(notes.stream(), Stream.of(note)).toList());
	}

	/** Whether every run ended. */
	public boolean isComplete() {
		return runs.size() == planned;
	}
}
