package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;

import org.caudal.multistage.Lanes;
import org.caudal.multistage.Resources;
import org.caudal.multistage.Stopping;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.Workers;

/** Leaves scenarios out in turn, and runs three ways of deciding through them. */
final class Backtester {
	/** Up to this many scenarios are left out one at a time, and more in this many folds. */
	private static final int MOST_SINGLY = 25;
	private static final int FOLDS = 10;
	/** A rolling plan that is not yet proven best after this many passes is taken as it is. */
	private static final int MOST_PASSES = 300;
	private static final int FEWEST_ITERATIONS = 100;

	private final Setup setup;
	private final PolicyModel model;
	private final int iterations;
	private final Resources resources;
	private final List<String> origins;
	private final AtomicInteger done = new AtomicInteger();

	/** Takes the model of all the scenarios, and the iterations that its own policy got. */
	Backtester(Setup setup, PolicyModel model, int iterations) {
		this.setup = setup;
		this.model = model;
		this.iterations = Math.max(FEWEST_ITERATIONS, iterations);
		Resources shared = setup.resources();
		resources = new Resources(shared.solver(), shared.pivoting(), 1, shared.monitor());
		origins = setup.scenarios().stream().map(Scenario::origin).distinct().toList();
	}

	boolean isPossible() {
		return origins.size() > 1;
	}

	Backtest run() throws SolverException {
		int folds = origins.size() <= MOST_SINGLY ? origins.size() : FOLDS;
		List<String> order = setup.scenarios().stream().map(Scenario::name).toList();
		setup.monitor().progressed(PolicyMonitor.Phase.BACKTESTING, 0, order.size());
		try (Workers workers = new Workers(setup.resources().threads())) {
			return new Backtest(folds, workers.map(folds, fold -> leaveOut(fold, folds)).stream().flatMap(List::stream)
					.sorted(Comparator.comparingInt(unseen -> order.indexOf(unseen.name()))).toList());
		}
	}

	/** The repeats of a scenario with other outages are left out with it. */
	private List<Backtest.Unseen> leaveOut(int fold, int folds) throws SolverException {
		List<Scenario> scenarios = setup.scenarios();
		IntPredicate isOut = k -> origins.indexOf(scenarios.get(k).origin()) % folds == fold;
		int[] seen = Arrays.stream(setup.all()).filter(isOut.negate()).toArray();
		States states = States.of(setup.study(), setup.spans(), scenarios, seen);
		Scenario mean = Scenario.meanOf(Arrays.stream(seen).mapToObj(scenarios::get).toList());
		List<Backtest.Unseen> results = new ArrayList<>();
		try (Learner learner = new Learner(model, new Transitions(model, states, seen), resources)) {
			learner.train(new Stopping(setup.options().gap(), new Deadline(Double.POSITIVE_INFINITY), iterations));
			// The grid of water values trains it for volumes that only an unseen scenario leads to.
			learner.refine(learner.trainer().medians(), new Deadline(Double.POSITIVE_INFINITY));
			for (int k : Arrays.stream(setup.all()).filter(isOut).toArray()) {
				Scenario scenario = scenarios.get(k);
				results.add(new Backtest.Unseen(scenario.name(), scenario.probability(), score(learner, k, false),
						planned(setup.spans(), List.of(mean, scenario)),
						planned(List.of(new Span("", 0, setup.study().getPeriods().size())), List.of(scenario))));
				setup.monitor().progressed(PolicyMonitor.Phase.BACKTESTING, done.incrementAndGet(), scenarios.size());
			}
		}
		return results;
	}

	/** Goes through the last of some scenarios, planning in each stage as if the first would follow. */
	private Backtest.Score planned(List<Span> spans, List<Scenario> scenarios) throws SolverException {
		PolicyModel certain = new PolicyModel(setup.study(), spans, scenarios, model.aim().withoutRisk(), resources);
		Transitions expected = new Transitions(certain, States.single(spans.size(), scenarios.size()), new int[] { 0 });
		try (Learner learner = new Learner(certain, expected, resources)) {
			learner.train(new Stopping(0, new Deadline(Double.POSITIVE_INFINITY), MOST_PASSES));
			return score(learner, scenarios.size() - 1, true);
		}
	}

	private Backtest.Score score(Learner learner, int scenario, boolean replans) throws SolverException {
		int[] path = new int[learner.model().spans().size()];
		Arrays.fill(path, scenario);
		Operator.Preparation replanning = (from, outcome) -> learner.trainer().lanes().first().planAhead(from, outcome,
				MOST_PASSES);
		try (Lanes lanes = learner.newLanes()) {
			Operator.Run run = new Operator(learner.model(), learner.transitions().states(), setup.checker(),
					learner.start()).follow(lanes.first(), path, replans ? replanning : Operator.Preparation.NONE);
			return new Backtest.Score(-Aim.sign(setup.study()) * run.profit() + 0.0,
					!run.misses().isEmpty() || ReliabilitySearch.isNeeded(setup.study()) && !run.checked().reliable());
		}
	}
}
