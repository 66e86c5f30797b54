package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COST;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.StartupStep;
import org.caudal.model.ThermalPlant;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.PlantState;
import org.caudal.planning.builder.Window;

/**
 * The cost of starts. Where it depends on the time off, each start is shared among the steps of that cost, and a step
 * is open only if the plant stopped at a time that leads to it (Morales-España, Latorre and Ramos, 2013).
 */
final class StartupCosts {
	private final ThermalPlant plant;
	private final Commitment commitment;
	private final ModelBuilder model;
	private final Optional<PlantState> opening;
	private final List<StartupStep> steps;

	private StartupCosts(ThermalUnit unit, ModelBuilder model) {
		plant = unit.plant();
		commitment = unit.commitment();
		this.model = model;
		opening = model.opening(plant);
		steps = plant.getStartupCosts().stream().sorted(Comparator.comparingDouble(StartupStep::getAfterOffH)).toList();
	}

	static void add(ThermalUnit unit, ModelBuilder model) {
		StartupCosts costs = new StartupCosts(unit, model);
		Window.Input plain = model.input(unit.plant(), THERMAL_PLANT__STARTUP_COST);
		for (int t = 0; t < model.window().size(); t++) {
			if (costs.steps.size() > 1) {
				costs.addSteps(t);
			} else {
				model.ledger().post(Account.STARTUP_COST, unit.plant(), t,
						costs.steps.isEmpty() ? plain.at(t) : costs.steps.get(0).getCost(),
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
			share[i] = model.program().continuous(model.name(name, plant, t), 0, 1);
			model.ledger().post(Account.STARTUP_COST, plant, t, steps.get(i).getCost(), share[i]);
			boolean bargain = steps.get(i).getCost() < dearestSoFar;
			boolean openFromBefore = opening.isEmpty() ? i >= stepAfterStop(0, t)
					: !opening.get().on() && stepAfterStop(-1, t) == i;
			if (!openFromBefore && (bargain || i + 1 < share.length)) {
				model.program().atMost(model.name(name + " follows stop", plant, t), stops[i].plus(share[i]), 0);
			}
			// A colder step that costs less could be claimed through an older stop, unless the later ones forbid it.
			for (int s = t - 1; bargain && s >= 0 && stepAfterStop(s, t) < i; s--) {
				model.program().atMost(model.name(name + " too cold", plant, t), Sum.of(share[i], commitment.stop()[s]),
						1);
			}
			dearestSoFar = Math.max(dearestSoFar, steps.get(i).getCost());
		}
		model.program().exactly(model.name("start steps", plant, t), Sum.of(share).minus(commitment.start()[t]), 0);
		model.onSettling(values -> {
			int last = IntStream.range(0, t).filter(s -> values[commitment.stop()[s].index()] > 0.5).max().orElse(-1);
			IntStream.range(0, share.length)
					.forEach(i -> values[share[i].index()] = i == stepAfterStop(last, t)
							? values[commitment.start()[t].index()]
							: 0);
		});
	}

	/** The step of a start in period t, after a stop in period s; or in -1, before the window. */
	private int stepAfterStop(int s, int t) {
		double before = model.window().start(0) - opening.map(PlantState::hours).orElse(Double.POSITIVE_INFINITY);
		double stopped = s < 0 ? before : model.window().start(s);
		int step = 0;
		while (step + 1 < steps.size()
				&& !model.window().beginsWithin(t, stopped, steps.get(step + 1).getAfterOffH())) {
			step++;
		}
		return step;
	}
}
