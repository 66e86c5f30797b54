package org.caudal.planning.experiment;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Formats;
import org.caudal.model.Contract;
import org.caudal.model.Study;
import org.caudal.model.schema.LocalText;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.policy.PolicyOptions;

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
	/** A comparison runs one at a time, so that its times are fair. The others use every core. */
	public enum Kind {
		COMPARISON, SWEEP, FRONTIER,
		/** A sweep that trains a policy in each run. */
		POLICIES;

		/** The gap that each run goes to unless told otherwise. */
		public double defaultGap() {
			return this == POLICIES ? PolicyOptions.DEFAULT.gap() : SolveOptions.DEFAULT.gap();
		}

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

		/** Its values as people are shown them. */
		public List<String> shownValues() {
			return values.stream().map(LocalText::ofCell).toList();
		}

		/** The same in one text. */
		public String caption() {
			return shownValues().stream().filter(value -> !value.isEmpty())
					.collect(Collectors.joining(Formats.listSeparator()));
		}
	}

	/** The same with one more note. */
	public Experiment withNote(String note) {
		return new Experiment(kind, study, axes, runs, planned, gap,
				Stream.concat(notes.stream(), Stream.of(note)).toList());
	}

	/** Its frontier, if it varied the risk weight and nothing else. Simulated figures are too rough for one. */
	public Optional<Frontier> frontier() {
		return kind != Kind.POLICIES && axes.equals(List.of(Frontier.AXIS)) ? Optional.of(Frontier.of(runs))
				: Optional.empty();
	}

	/** Whether a run with another risk weight, and all else the same, does better in both expected profit and CVaR. */
	public boolean isBeaten(Run run) {
		int weight = axes.indexOf(Frontier.AXIS);
		return kind != Kind.POLICIES && weight >= 0 && Double.isFinite(run.totals.risk().expectedProfit())
				&& !Frontier.of(runs.stream()
						.filter(other -> IntStream.range(0, axes.size()).allMatch(
								axis -> axis == weight || other.values.get(axis).equals(run.values.get(axis))))
						.toList()).has(run);
	}

	/** The contracts whose share was left to Caudal: those that are optional, or that some run signs only in part. */
	public List<String> chosenContracts() {
		return study.getContracts().stream()
				.filter(contract -> contract.isOptional()
						|| runs.stream().anyMatch(run -> run.totals.signed(contract.getName()) < 1))
				.map(Contract::getName).toList();
	}

	/** Whether every run ended. */
	public boolean isComplete() {
		return runs.size() == planned;
	}
}
