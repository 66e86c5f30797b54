package org.caudal.planning.policy;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.multistage.Draws;
import org.caudal.multistage.Lanes;
import org.caudal.optimization.SolverException;
import org.caudal.planning.check.PathChecker;

/** Runs a trained policy on paths of its own chain. */
final class Simulator implements AutoCloseable {
	/** The largest tree whose paths are all followed. */
	private static final int MOST_ENUMERATED = 2000;
	private static final int USUAL_PATHS = 1000;
	/** With plants to commit, each stage of each path is a search. */
	private static final int PATHS_WITH_COMMITMENTS = 200;
	private static final int PATHS_AT_ONCE = 16;

	private final PolicyModel model;
	private final Transitions transitions;
	private final Lanes lanes;
	private final List<Operator> operators;
	private final PolicyMonitor monitor;

	Simulator(Learner learner, PathChecker checker, PolicyMonitor monitor) {
		model = learner.model();
		transitions = learner.transitions();
		this.monitor = monitor;
		lanes = learner.newLanes();
		operators = Stream.generate(() -> new Operator(model, transitions.states(), checker, learner.start()))
				.limit(Lanes.COUNT).toList();
	}

	boolean canEnumerate() {
		return transitions.chain().paths() <= MOST_ENUMERATED;
	}

	/** Whether integers and the plants' states have never changed a decision. */
	boolean wasAlwaysRelaxed() {
		return operators.stream().allMatch(Operator::wasAlwaysRelaxed);
	}

	List<FirstDecision> firstStage() throws SolverException {
		List<List<Integer>> outcomes = transitions.beginnings();
		States states = transitions.states();
		return lanes.map(outcomes.size(), (lane, i) -> {
			List<Integer> alike = outcomes.get(i);
			return new FirstDecision(alike.stream().sorted().map(k -> model.scenarios().get(k).name()).toList(),
					Transitions.weight(model, alike),
					states.names().isEmpty() ? "" : states.names().get(0).get(states.at(0, alike.get(0))),
					operators.get(i % Lanes.COUNT).first(lane, alike.get(0)).schedule());
		});
	}

	/** Enumerates a small tree, and draws the usual number of paths from a large one. */
	Optional<Simulation> simulate(Draws draws) throws SolverException {
		if (canEnumerate()) {
			List<Transitions.Path> all = transitions.all();
			return run(all.size(), all::get, true);
		}
		return simulate(draws,
				Operator.committedPlants(model.study()).isEmpty() ? USUAL_PATHS : PATHS_WITH_COMMITMENTS);
	}

	/** Draws some paths. If it is stopped, those that are done count. */
	Optional<Simulation> simulate(Draws draws, int paths) throws SolverException {
		return run(paths, i -> transitions.draw(draws.of(model.study().getSettings().getSeed(), i)), false);
	}

	private Optional<Simulation> run(int count, IntFunction<Transitions.Path> path, boolean exact)
			throws SolverException {
		Tally tally = new Tally(model.study(), model.aim(), exact);
		try {
			for (int first = 0; first < count; first += PATHS_AT_ONCE) {
				monitor.progressed(PolicyMonitor.Phase.SIMULATING, first, count);
				List<Transitions.Path> some = IntStream.range(first, Math.min(count, first + PATHS_AT_ONCE))
						.mapToObj(path).toList();
				List<Operator.Run> runs = lanes.map(some.size(), (lane, i) -> operators.get(i % Lanes.COUNT)
						.follow(lane, some.get(i).scenarios(), Operator.Preparation.NONE));
				IntStream.range(0, some.size()).forEach(i -> tally.add(runs.get(i), some.get(i).weight()));
			}
		} catch (CancellationException e) {
			if (exact) {
				return Optional.empty();
			}
		}
		return tally.paths() == 0 ? Optional.empty() : Optional.of(tally.simulation());
	}

	@Override
	public void close() {
		lanes.close();
	}
}
