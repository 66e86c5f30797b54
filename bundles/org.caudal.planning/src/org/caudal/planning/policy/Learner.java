package org.caudal.planning.policy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.caudal.model.Contract;
import org.caudal.multistage.CostToGo;
import org.caudal.multistage.Lanes;
import org.caudal.multistage.MultistageProgram;
import org.caudal.multistage.Resources;
import org.caudal.multistage.Stopping;
import org.caudal.multistage.Trainer;
import org.caudal.multistage.TrialPoint;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.Stocks;

/** A model, the chain that some of its scenarios make, and the cuts that are being trained on them. */
final class Learner implements AutoCloseable {
	/** The grid of water values gets a share of training's solves, and at least a number. */
	private static final double GRID_EFFORT = 0.25;
	private static final long LEAST_GRID_SOLVES = 40_000;

	private final PolicyModel model;
	private final Transitions transitions;
	private final MultistageProgram program;
	private final CostToGo cuts;
	private final Resources resources;
	private final Trainer trainer;

	/** Begins with nothing. */
	Learner(PolicyModel model, Transitions transitions, Resources resources) {
		this(model, transitions, new CostToGo(transitions.chain()), 0, resources);
	}

	/** Goes on from some cuts, and the iterations that made them. */
	Learner(PolicyModel model, Transitions transitions, CostToGo cuts, int iterations, Resources resources) {
		this.model = model;
		this.transitions = transitions;
		this.cuts = cuts;
		this.resources = resources;
		program = model.program(transitions.chain());
		trainer = new Trainer(program, cuts, iterations, model.study().getSettings().getSeed(), resources);
	}

	/** Trains with no one listening, and fails if it is cancelled. */
	void train(Stopping stopping) throws SolverException {
		trainer.train(stopping, (iterations, bound, assessment) -> resources.requireRunning());
		resources.requireRunning();
	}

	/** Trains on the grid of water values around some medians, and tells whether all of it was reached in time. */
	boolean refine(List<double[]> medians, Deadline deadline) throws SolverException {
		return trainer.refine(new WaterGrid(this, medians).points(),
				Math.max(LEAST_GRID_SOLVES, (long) (GRID_EFFORT * trainer.lanes().solves())), deadline);
	}

	/** Lanes for making decisions by the cuts, apart from those of training. */
	Lanes newLanes() {
		return new Lanes(program, cuts, resources);
	}

	/** What is chosen before the first stage. */
	TrialPoint start() {
		return trainer.start();
	}

	/** The share of each optional contract. */
	Map<String, Double> signed() {
		Map<String, Double> signed = new LinkedHashMap<>();
		for (Contract contract : model.study().getContracts()) {
			int index = model.handedOn(-1).indexOf(new Stocks.Stock(contract, Quantity.SIGNED.id()));
			if (index >= 0) {
				signed.put(contract.getName(), Math.max(0, Math.min(1, start().amounts()[index])));
			}
		}
		return signed;
	}

	/** The policy as it now is, given the medians of what is handed on, from before the first stage. */
	Policy policy(List<double[]> medians) {
		List<Stage> stages = IntStream.range(0, model.spans().size()).mapToObj(stage -> {
			Span span = model.spans().get(stage);
			boolean last = stage == model.spans().size() - 1;
			return new Stage(span.name(), span.first(), span.size(), last ? List.of() : states(stage),
					last ? List.of() : carried(stage, medians.get(stage + 1)));
		}).toList();
		Penalties penalties = model.aim().penalties();
		return new Policy(model.study(), stages, cuts.cuts(), penalties.scales(), penalties.demandPerMwh(),
				trainer.iterations());
	}

	private List<Stage.State> states(int stage) {
		States states = transitions.states();
		return IntStream.range(0, states.count(stage)).mapToObj(state -> {
			List<Integer> members = IntStream.range(0, model.scenarios().size())
					.filter(k -> states.at(stage, k) == state).boxed().toList();
			return new Stage.State(states.names().get(stage).get(state), Transitions.weight(model, members),
					members.stream().map(k -> model.scenarios().get(k).name()).toList());
		}).toList();
	}

	private List<Stage.Carried> carried(int stage, double[] medians) {
		List<Stocks.Stock> stocks = model.handedOn(stage);
		return IntStream.range(0, medians.length)
				.mapToObj(j -> j < stocks.size()
						? new Stage.Carried(stocks.get(j).element().getName(), stocks.get(j).name(), medians[j])
						: new Stage.Carried("", "distance_to_value_at_risk", medians[j]))
				.toList();
	}

	PolicyModel model() {
		return model;
	}

	Transitions transitions() {
		return transitions;
	}

	CostToGo cuts() {
		return cuts;
	}

	Trainer trainer() {
		return trainer;
	}

	@Override
	public void close() {
		trainer.close();
	}
}
