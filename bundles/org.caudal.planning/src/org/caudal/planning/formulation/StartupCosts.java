package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COST;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.InitialState;
import org.caudal.model.StartupStep;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/**
 * The cost of starts. Where it depends on the time off, each start is shared among the steps of that cost, and a step
 * is open only if the plant stopped at a time that leads to it (Morales-España, Latorre and Ramos, 2013).
 */
final class StartupCosts {
	private final ThermalPlant plant;
	private final Commitment commitment;
	private final Draft draft;
	private final List<StartupStep> steps;

	private StartupCosts(ThermalUnit unit, Draft draft) {
		plant = unit.plant();
		commitment = unit.commitment();
		this.draft = draft;
		steps = plant.getStartupCosts().stream().sorted(Comparator.comparingDouble(StartupStep::getAfterOffH)).toList();
	}

	static void add(ThermalUnit unit, Draft draft) {
		StartupCosts costs = new StartupCosts(unit, draft);
		ByPeriod plain = ByPeriod.of(unit.plant(), THERMAL_PLANT__STARTUP_COST);
		for (int t = 0; t < draft.horizon().size(); t++) {
			if (costs.steps.size() > 1) {
				costs.addSteps(t);
			} else {
				draft.profit().minus(costs.steps.isEmpty() ? plain.at(t) : costs.steps.get(0).getCost(),
						unit.commitment().start()[t]);
			}
		}
	}

	private void addSteps(int t) {
		Variable[] share = new Variable[steps.size()];
		Sum[] stops = Stream.generate(Sum::new).limit(share.length).toArray(Sum[]::new);
		IntStream.range(0, t).forEach(s -> stops[stepAfterStop(s, t)].minus(commitment.stop()[s]));
		double dearestSoFar = Double.NEGATIVE_INFINITY;
		for (int i = 0; i < share.length; i++) {
			String name = "start " + (i + 1);
			share[i] = draft.program().continuous(draft.name(name, plant, t), 0, 1);
			draft.profit().minus(steps.get(i).getCost(), share[i]);
			boolean bargain = steps.get(i).getCost() < dearestSoFar;
			boolean openFromBefore = plant.getInitialState() == InitialState.OFF && stepAfterStop(-1, t) == i;
			if (!openFromBefore && (bargain || i + 1 < share.length)) {
				draft.program().atMost(draft.name(name + " follows stop", plant, t), stops[i].plus(share[i]), 0);
			}
			// A colder step that costs less could be claimed through an older stop, unless the later ones forbid it.
			for (int s = t - 1; bargain && s >= 0 && stepAfterStop(s, t) < i; s--) {
				draft.program().atMost(draft.name(name + " too cold", plant, t), Sum.of(share[i], commitment.stop()[s]),
						1);
			}
			dearestSoFar = Math.max(dearestSoFar, steps.get(i).getCost());
		}
		draft.program().exactly(draft.name("start steps", plant, t), Sum.of(share).minus(commitment.start()[t]), 0);
		draft.onSettling(values -> {
			int last = IntStream.range(0, t).filter(s -> values[commitment.stop()[s].index()] > 0.5).max().orElse(-1);
			IntStream.range(0, share.length)
					.forEach(i -> values[share[i].index()] = i == stepAfterStop(last, t)
							? values[commitment.start()[t].index()]
							: 0);
		});
	}

	/** The step of a start in period t, after a stop in period s; or in -1, before the horizon. */
	private int stepAfterStop(int s, int t) {
		double before = plant.isSetInitialH() ? -plant.getInitialH() : Double.NEGATIVE_INFINITY;
		double stopped = s < 0 ? before : draft.horizon().start(s);
		int step = 0;
		while (step + 1 < steps.size()
				&& !draft.horizon().beginsWithin(t, stopped, steps.get(step + 1).getAfterOffH())) {
			step++;
		}
		return step;
	}
}
