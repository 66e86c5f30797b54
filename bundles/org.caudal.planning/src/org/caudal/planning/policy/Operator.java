package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.multistage.Decision;
import org.caudal.multistage.Lane;
import org.caudal.multistage.TrialPoint;
import org.caudal.optimization.SolverException;
import org.caudal.planning.MissedLimit;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.builder.PlantState;
import org.caudal.planning.check.PathChecker;
import org.caudal.planning.elements.PlantTraits;

/** Runs a policy along paths, stage by stage, with whole numbers and with each thermal plant carrying on. */
final class Operator {
	private final PolicyModel model;
	private final States states;
	private final PathChecker checker;
	private final TrialPoint start;
	private final List<ThermalPlant> committed;
	/** The last path's stages, of which the next may share the first. */
	private final List<Taken> taken = new ArrayList<>();
	private boolean alwaysRelaxed = true;

	private record Taken(int scenario, Step step, Map<ThermalPlant, PlantState> plants) {
	}

	/** Is called before each decision, and may train the cuts for it. */
	@FunctionalInterface
	interface Preparation {
		Preparation NONE = (from, outcome) -> {
			// The cuts stay as they are.
		};

		void prepare(TrialPoint from, int outcome) throws SolverException;
	}

	/**
	 * A whole path, as the checker found it.
	 *
	 * @param checked its schedule and its accounts
	 * @param penalty what its misses count for
	 * @param misses those that are more than rounding
	 */
	record Run(PathChecker.Checked checked, double penalty, List<MissedLimit> misses) {
		double profit() {
			return checked.accounts().profit();
		}
	}

	/** Takes what was chosen before the first stage. */
	Operator(PolicyModel model, States states, PathChecker checker, TrialPoint start) {
		this.model = model;
		this.states = states;
		this.checker = checker;
		this.start = start;
		committed = committedPlants(model.study());
	}

	/** The plants whose state in one stage bears on the next. */
	static List<ThermalPlant> committedPlants(Study study) {
		return study.getThermalPlants().stream().filter(plant -> !PlantTraits.isFlexible(plant)).toList();
	}

	/** Whether every decision so far was the one that training would have made. */
	boolean wasAlwaysRelaxed() {
		return alwaysRelaxed;
	}

	Step first(Lane lane, int scenario) throws SolverException {
		return decide(lane, start, scenario, Map.of());
	}

	/** Takes the scenario of each stage. */
	Run follow(Lane lane, int[] scenarios, Preparation preparation) throws SolverException {
		int shared = 0;
		while (shared < taken.size() && taken.get(shared).scenario == scenarios[shared]) {
			shared++;
		}
		taken.subList(shared, taken.size()).clear();
		for (int stage = shared; stage < scenarios.length; stage++) {
			TrialPoint from = stage == 0 ? start : taken.get(stage - 1).step.next();
			Map<ThermalPlant, PlantState> plants = stage == 0 ? Map.of() : taken.get(stage - 1).plants;
			preparation.prepare(from, model.outcome(stage, scenarios[stage]));
			Step step = decide(lane, from, scenarios[stage], plants);
			taken.add(new Taken(scenarios[stage], step, after(step, model.spans().get(stage), plants)));
		}
		return check();
	}

	private Step decide(Lane lane, TrialPoint from, int scenario, Map<ThermalPlant, PlantState> plants)
			throws SolverException {
		// The multistage program counts from before the study's first stage.
		int stage = from.stage();
		Decision relaxed = lane.decide(from, model.outcome(stage, scenario), states.at(stage, scenario));
		if (plants.isEmpty()) {
			StageModel like = model.relaxed(stage, scenario);
			if (like.rounding().round(relaxed.values())) {
				return like.read(relaxed);
			}
		}
		alwaysRelaxed = false;
		StageModel exact = model.exact(stage, scenario, plants);
		return exact.read(lane.decideWhole(from, exact.program(), relaxed));
	}

	private Map<ThermalPlant, PlantState> after(Step step, Span span, Map<ThermalPlant, PlantState> before) {
		Map<ThermalPlant, PlantState> plants = new HashMap<>();
		for (ThermalPlant plant : committed) {
			PlantState state = before.getOrDefault(plant, PlantState.initial(plant));
			for (int t = 0; t < span.size(); t++) {
				boolean on = step.schedule().get(Quantity.ON, plant).get(t) > 0.5;
				state = new PlantState(on,
						(on == state.on() ? state.hours() : 0)
								+ model.study().getPeriods().get(span.first() + t).getHours(),
						OptionalDouble.of(on ? step.schedule().get(Quantity.OUTPUT_MW, plant).get(t) : 0));
			}
			plants.put(plant, state);
		}
		return plants;
	}

	private Run check() throws SolverException {
		List<Step> steps = taken.stream().map(Taken::step).toList();
		List<MissedLimit> misses = steps.stream().flatMap(step -> step.misses().stream()).toList();
		List<PathChecker.Leg> legs = IntStream.range(0, steps.size())
				.mapToObj(stage -> new PathChecker.Leg(model.scenarios().get(taken.get(stage).scenario).name(),
						model.spans().get(stage).size()))
				.toList();
		try {
			return new Run(
					checker.check(legs, Schedule.inSequence(steps.stream().map(Step::schedule).toList()), misses,
							steps.stream().mapToDouble(Step::profit).sum()),
					steps.stream().mapToDouble(Step::penalty).sum(),
					misses.stream().filter(miss -> miss.amount() > Step.NOISE).toList());
		} catch (PlanningException e) {
			throw new SolverException(e.getMessage(), e);
		}
	}
}
