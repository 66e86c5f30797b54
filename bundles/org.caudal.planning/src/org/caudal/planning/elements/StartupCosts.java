package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COST;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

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
 * <p>
 * In a relaxation, one fraction of a stop could then make many starts cheap. So where that takes few enough variables,
 * each stop is matched with at most one start (Knueven, Ostrowski and Watson, 2020).
 */
final class StartupCosts {
	/** The most pairs of a stop and a start to match, for one plant. */
	private static final int MOST_PAIRS = 10_000;
	/** Stands for the stop before the window. */
	private static final int BEFORE = -1;

	private final ThermalPlant plant;
	private final Commitment commitment;
	private final ModelBuilder model;
	private final Optional<PlantState> opening;
	private final List<StartupStep> steps;
	/** The starts that each stop is matched with, by its period. */
	private final SortedMap<Integer, Sum> matches = new TreeMap<>();
	private final boolean matching;

	private StartupCosts(ThermalUnit unit, ModelBuilder model) {
		plant = unit.plant();
		commitment = unit.commitment();
		this.model = model;
		opening = model.opening(plant);
		steps = plant.getStartupCosts().stream().sorted(Comparator.comparingDouble(StartupStep::getAfterOffH)).toList();
		// Where limits may be missed, a start may follow a stop at any time.
		matching = steps.size() > 1 && !model.slacks().areAllowed() && IntStream.range(0, model.window().size())
				.mapToLong(this::warmStops).sum() <= MOST_PAIRS;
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
		costs.matches
				.forEach((s, starts) -> model.program().atMost(model.name("one start", unit.plant(), Math.max(0, s)),
						s == BEFORE ? starts.plus(-1) : starts.minus(unit.commitment().stop()[s]), 0));
	}

	private void addSteps(int t) {
		Variable[] share = new Variable[steps.size()];
		double dearestSoFar = Double.NEGATIVE_INFINITY;
		for (int i = 0; i < share.length; i++) {
			String name = "start " + (i + 1);
			share[i] = model.in(t, model.program().continuous(model.name(name, plant, t), 0, 1));
			model.ledger().post(Account.STARTUP_COST, plant, t, steps.get(i).getCost(), share[i]);
			boolean bargain = steps.get(i).getCost() < dearestSoFar;
			if (bargain || i + 1 < share.length) {
				requireStop(share[i], i, t, model.name(name + " follows stop", plant, t));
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
			int last = IntStream.range(0, t).filter(s -> values[commitment.stop()[s].index()] > 0.5).max()
					.orElse(BEFORE);
			IntStream.range(0, share.length)
					.forEach(i -> values[share[i].index()] = i == stepAfterStop(last, t)
							? values[commitment.start()[t].index()]
							: 0);
		});
	}

	/** Opens a step in period t only as far as there are stops that lead to it. */
	private void requireStop(Variable share, int step, int t, String name) {
		boolean openFromBefore = opening.isEmpty() ? step >= stepAfterStop(0, t)
				: !opening.get().on() && stepAfterStop(BEFORE, t) == step;
		// The coldest step has stops without end, and so is never matched.
		boolean matched = matching && opening.isPresent() && step + 1 < steps.size();
		if (openFromBefore && !matched) {
			return;
		}
		Sum row = Sum.of(share);
		if (openFromBefore) {
			row.minus(match(BEFORE, t));
		}
		for (int s = t - 1; s >= 0 && stepAfterStop(s, t) <= step; s--) {
			if (stepAfterStop(s, t) == step && !(matched && isHeldOff(s, t))) {
				row.minus(matched ? match(s, t) : commitment.stop()[s]);
			}
		}
		model.program().atMost(name, row, 0);
	}

	private Variable match(int s, int t) {
		Variable match = model.program().continuous(model.name("start after " + (s + 1), plant, t), 0, 1);
		matches.computeIfAbsent(s, any -> new Sum()).plus(match);
		return match;
	}

	/** How many earlier periods a stop could lie in, for a start in period t that is not of the coldest step. */
	private long warmStops(int t) {
		return IntStream.iterate(t - 1, s -> s >= 0 && stepAfterStop(s, t) + 1 < steps.size(), s -> s - 1)
				.filter(s -> !isHeldOff(s, t)).count();
	}

	private boolean isHeldOff(int s, int t) {
		return model.window().beginsWithin(t, model.window().start(s), plant.getMinDownH());
	}

	/** The step of a start in period t, after a stop in period s, which may be before the window. */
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
