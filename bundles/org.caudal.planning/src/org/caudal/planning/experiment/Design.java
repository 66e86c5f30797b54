package org.caudal.planning.experiment;

import static org.caudal.model.CaudalPackage.Literals.SETTINGS__METHOD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.model.schema.ValueException;
import org.caudal.planning.solving.Planner;

/**
 * Which runs an experiment makes.
 *
 * @param kind what it is for
 * @param axes what it varies
 * @param runs for each run, a value on each axis; none where the study keeps its own
 * @param backtests whether each run's policy is backtested
 */
public record Design(Experiment.Kind kind, List<Axis> axes, List<List<Optional<Axis.Value>>> runs, boolean backtests) {

	private static final int MOST_RUNS = 10_000;
	private static final int MOST_FRONTIER_RUNS = 25;

	private Design(Experiment.Kind kind, List<Axis> axes, List<List<Optional<Axis.Value>>> runs) {
		this(kind, axes, runs, false);
	}

	/** This sweep with a policy in each run, in place of a plan. */
	public Design ofPolicies(boolean withBacktests) throws ValueException {
		Optional<String> idle = axes.stream().map(Axis::name).filter(List.of("method", "confidence")::contains)
				.findFirst();
		if (idle.isPresent()) {
			throw new ValueException(Messages.text("design.planOnly", idle.get()));
		}
		return new Design(Experiment.Kind.POLICIES, axes, runs, withBacktests);
	}

	/** Some methods on some solvers. With no methods it takes all, and with no solvers the study's. */
	public static Design comparison(Study study, List<String> methods, List<String> solvers) throws ValueException {
		Axes axes = new Axes(study);

		List<Axis> varied = new ArrayList<>();
		if (!methods.isEmpty() || solvers.isEmpty()) {
			varied.add(axes.of("method",
					String.join(";", methods.isEmpty() ? Planner.choices(SETTINGS__METHOD) : methods)));
		}
		if (!solvers.isEmpty()) {
			varied.add(axes.of("solver", String.join(";", solvers)));
		}
		return new Design(Experiment.Kind.COMPARISON, varied, sweep(varied, List.of()).runs);
	}

	/** The first runs of a frontier. What comes of them decides the {@link #furtherRuns}. */
	public static Design frontier(Study study) throws ValueException {
		if (study.getSettings().getObjective() != Objective.PROFIT) {
			throw new ValueException(Messages.text("frontier.objective"));
		}
		Axis weights = new Axis(Frontier.AXIS, DoubleStream.of(Frontier.LEAST_WEIGHT, 0.5, 1 - Frontier.LEAST_WEIGHT)
				.mapToObj(weight -> riskWeight(Numbers.text(weight))).toList(), List.of());
		return new Design(Experiment.Kind.FRONTIER, List.of(weights), sweep(List.of(weights), List.of()).runs);
	}

	private static Axis.Value riskWeight(String weight) {
		return new Axis.Value(weight, copy -> copy.getSettings().setRiskWeight(Double.parseDouble(weight)));
	}

	/** How many runs there can be in all. */
	public int mostRuns() {
		return kind == Experiment.Kind.FRONTIER ? MOST_FRONTIER_RUNS : runs.size();
	}

	/** The runs that are called for by those made so far. Only a frontier has any. */
	List<List<Optional<Axis.Value>>> furtherRuns(List<Experiment.Run> made) {
		if (kind != Experiment.Kind.FRONTIER) {
			return List.of();
		}
		return Frontier.of(made).weightsBetween().stream()
				.filter(weight -> made.stream().noneMatch(run -> run.label().equals(weight)))
				.limit(MOST_FRONTIER_RUNS - made.size()).map(weight -> List.of(Optional.of(riskWeight(weight))))
				.toList();
	}

	/** Every combination of the crossed axes, with each value of each single axis in turn. */
	public static Design sweep(List<Axis> crossed, List<Axis> single) throws ValueException {
		List<Axis> axes = Stream.concat(single.stream(), crossed.stream()).toList();
		if (axes.isEmpty() || axes.stream().map(Axis::name).distinct().count() < axes.size()) {
			throw new ValueException(Messages.text("design.axes"));
		}
		List<List<Optional<Axis.Value>>> runs = new ArrayList<>(single.isEmpty() ? List.of(List.of()) : List.of());
		for (Axis varied : single) {
			for (Axis.Value value : varied.values()) {
				runs.add(single.stream().map(axis -> Optional.of(value).filter(any -> axis == varied)).toList());
			}
		}
		for (Axis axis : crossed) {
			if ((long) runs.size() * axis.values().size() > MOST_RUNS) {
				throw new ValueException(Messages.text("design.large", MOST_RUNS));
			}
			runs = runs.stream()
					.flatMap(run -> axis.values().stream()
							.map(value -> Stream.concat(run.stream(), Stream.of(Optional.of(value))).toList()))
					.toList();
		}
		return new Design(Experiment.Kind.SWEEP, axes, runs);
	}

	/** The same run, but keeping all the study's scenarios. */
	List<Optional<Axis.Value>> withAllScenarios(List<Optional<Axis.Value>> run) {
		return IntStream.range(0, axes.size())
				.mapToObj(i -> run.get(i).filter(any -> !axes.get(i).name().equals("scenarios"))).toList();
	}

	/**
	 * Gives a copy of the study the values of a run. What scales or removes comes last, so that it acts on the rest.
	 */
	void apply(List<Optional<Axis.Value>> run, Study copy) throws ValueException {
		List<Integer> order = IntStream.range(0, axes.size()).boxed()
				.sorted(Comparator.comparingInt(i -> switch (axes.get(i).name()) {
				case Axes.YEAR -> -1;
				case "prices", "inflows", "scenarios", "plants" -> 1;
				default -> 0;
				})).toList();
		for (int i : order) {
			if (run.get(i).isPresent()) {
				run.get(i).get().edit().apply(copy);
			}
		}
	}
}
