package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.multistage.CostToGo;
import org.caudal.multistage.Draws;
import org.caudal.multistage.Resources;
import org.caudal.multistage.Stopping;
import org.caudal.multistage.Trainer;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.SolverContribution;
import org.caudal.planning.PlanningException;
import org.caudal.planning.builder.Stocks;
import org.caudal.planning.check.PathChecker;
import org.caudal.planning.scenarios.Futures;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.planning.solving.SolverChoice;

/** One search for a policy, step by step: formulate, train, value the water, simulate, judge, and backtest. */
final class PolicyPipeline {
	/** The shares of a time limit that the search for reliability may take, and that are kept for the water values. */
	private static final double SEARCH_SHARE = 0.7;
	private static final double GRID_SHARE = 0.1;
	/** A simulation that is this many half-widths from the cuts' own estimate shows that they missed something. */
	private static final double CONTRADICTION = 2;

	private final Deadline clock;
	private final Optional<PolicyResult> earlier;
	private final SolverContribution solver;
	private final Patience patience;
	private final Setup setup;
	private final History history;
	private final List<String> messages = new ArrayList<>();
	private Training.Ending ending = Training.Ending.CANCELLED;
	private boolean reliable = true;
	private List<double[]> medians = List.of();
	private List<FirstDecision> firstStage = List.of();
	private Optional<Simulation> simulation = Optional.empty();

	/** Takes a study that nothing else will change. */
	PolicyPipeline(Study study, Optional<PolicyResult> earlier, PolicyOptions options, PolicyMonitor monitor)
			throws PlanningException {
		clock = new Deadline(options.timeLimitSeconds());
		this.earlier = earlier;
		monitor.progressed(PolicyMonitor.Phase.FORMULATING, 0, 0);
		solver = SolverChoice.resolve(study.getSettings().getSolver(), messages::add);
		patience = new Patience(monitor);
		StudyScenarios rows = new StudyScenarios(study);
		setup = new Setup(study, Span.stagesOf(study), Scenario.allOf(rows, Futures.of(rows)), new PathChecker(rows),
				options, new Resources(solver.solver(), options.pivoting(), Math.max(1, options.threads()), patience),
				monitor);
		history = new History(earlier.map(result -> result.training().history()).orElse(List.of()), clock,
				Aim.sign(study), monitor);
	}

	PolicyResult run() throws SolverException, PlanningException {
		try (Learner learner = begin()) {
			if (isUnchanged()) {
				keep(learner, earlier.orElseThrow());
			} else {
				train(learner);
			}
			if (Double.isFinite(learner.trainer().bound())) {
				return results(learner);
			}
		} catch (CancellationException e) {
			ending = Training.Ending.CANCELLED;
		}
		return earlier.orElseGet(() -> new PolicyResult(setup.study(), Status.STOPPED, Optional.empty(), Double.NaN,
				Optional.empty(), new Training(solver.id(), ending, clock.elapsedSeconds(), 0, 0, List.of()), Map.of(),
				List.of(), List.of(), Optional.empty(), Optional.empty(), List.of(Messages.text("policy.none"))));
	}

	private Learner begin() throws SolverException, PlanningException {
		Study study = setup.study();
		Optional<Policy> from = earlier.flatMap(PolicyResult::policy);
		States states = from.map(policy -> States.of(policy, setup.scenarios()))
				.orElseGet(() -> States.of(study, setup.spans(), setup.scenarios(), setup.all()));
		Scales scales = from.map(Policy::scales)
				.orElseGet(() -> Penalties.scalesOf(study, setup.spans(), setup.scenarios()));
		if (from.isEmpty() && ReliabilitySearch.isNeeded(study)) {
			ReliabilitySearch.Trial trial = new ReliabilitySearch(setup, states, scales,
					SEARCH_SHARE * clock.remainingSeconds()).run();
			messages.addAll(PolicyNotes.onSearch(trial));
			reliable = trial.succeeded();
			from = Optional.of(trial.policy());
			patience.allowResults();
		} else if (ReliabilitySearch.isNeeded(study)) {
			// The penalty stays, and so does what its search found: only one that failed ends at the highest.
			double required = study.getSettings().getReliability();
			double achieved = earlier.flatMap(PolicyResult::simulation).map(made -> made.reliability().mean())
					.orElse(Double.NaN);
			ReliabilitySearch.Trial trial = new ReliabilitySearch.Trial(from.get(),
					from.get().demandPenaltyPerMwh() < new Penalties(scales, 0).highestOnDemand() ? required
							: achieved);
			messages.addAll(PolicyNotes.onSearch(trial));
			reliable = trial.succeeded();
		}
		PolicyModel model = setup.model(new Penalties(scales, from.map(Policy::demandPenaltyPerMwh).orElse(0.0)));
		Transitions transitions = new Transitions(model, states, setup.all());
		if (from.isEmpty()) {
			return new Learner(model, transitions, setup.resources());
		}
		requireSameStocks(from.get(), model);
		return new Learner(model, transitions, new CostToGo(from.get().cuts()), from.get().iterations(),
				setup.resources());
	}

	/** Another version of Caudal might hand on other amounts in the same study. */
	private static void requireSameStocks(Policy policy, PolicyModel model) throws PlanningException {
		for (int stage = 0; stage < model.spans().size() - 1; stage++) {
			List<String> saved = policy.stages().get(stage).carried().stream().filter(each -> !each.element().isEmpty())
					.map(each -> each.element() + "." + each.name()).toList();
			if (!saved.equals(model.handedOn(stage).stream().map(Stocks.Stock::toString).toList())) {
				throw PlanningException.badInput(Messages.text("policy.otherStocks"));
			}
		}
	}

	/** Whether only new results are wanted of an earlier policy. */
	private boolean isUnchanged() {
		return earlier.isPresent() && setup.options().iterations().equals(OptionalInt.of(0));
	}

	private void keep(Learner learner, PolicyResult saved) throws SolverException {
		Trainer trainer = learner.trainer();
		Stopping none = setup.stopping(clock.remainingSeconds(), trainer.iterations());
		trainer.train(none, history);
		trainer.assess(none, history);
		ending = saved.training().ending();
		medians = Stream.concat(Stream.of(learner.start().amounts()), saved.policy().orElseThrow().stages().stream()
				.map(stage -> stage.carried().stream().mapToDouble(Stage.Carried::median).toArray())).toList();
		saved.messages().stream().filter(Messages.text("policy.roughGrid")::equals).forEach(messages::add);
	}

	/** Cuts on the grid change the policy, so it is judged again after them. */
	private void train(Learner learner) throws SolverException {
		Trainer trainer = learner.trainer();
		int before = trainer.iterations();
		ending = ending(trainer.train(setup.stopping((1 - GRID_SHARE) * clock.remainingSeconds(), before), history));
		boolean refined = false;
		try {
			if (!setup.monitor().isCancelled()) {
				setup.monitor().progressed(PolicyMonitor.Phase.VALUING, 0, 0);
				medians = trainer.medians();
				refined = learner.refine(medians, clock);
				Stopping rest = setup.stopping(clock.remainingSeconds(), before);
				if (ending == Training.Ending.CONVERGED || ending == Training.Ending.TIME) {
					ending = ending(trainer.train(rest, history));
				}
				trainer.assess(rest, history);
			}
		} catch (CancellationException e) {
			ending = Training.Ending.CANCELLED;
		}
		if (!refined && !setup.study().getReservoirs().isEmpty()) {
			messages.add(Messages.text("policy.roughGrid"));
		}
		history.close(trainer);
	}

	private static Training.Ending ending(Stopping.Reason reason) {
		return Training.Ending.valueOf(reason.name());
	}

	private PolicyResult results(Learner learner) throws SolverException {
		patience.allowResults();
		Trainer trainer = learner.trainer();
		Verdict verdict = Verdict.of(Optional.empty());
		try (Simulator simulator = new Simulator(learner, setup.checker(), setup.monitor())) {
			medians = medians.isEmpty() ? trainer.medians() : medians;
			firstStage = simulator.firstStage();
			OptionalInt paths = setup.options().paths();
			simulation = paths.isPresent() ? simulator.simulate(Draws.SIMULATION, paths.getAsInt())
					: simulator.simulate(Draws.SIMULATION);
			verdict = judge(learner, simulator);
		} catch (CancellationException e) {
			// Any place that a path has been to must do for the medians.
			medians = medians.isEmpty()
					? learner.cuts().cuts().stream().map(byState -> byState.get(0).get(0).point()).toList()
					: medians;
		}
		double bound = Aim.sign(setup.study()) * trainer.bound() + 0.0;
		boolean optimal = reliable && verdict.isWithin(bound, trainer.tolerance(setup.options().gap()));
		Policy policy = learner.policy(medians);
		messages.addAll(0, PolicyNotes.onStatus(optimal || !reliable, reliable ? verdict : Verdict.of(simulation),
				ending, learner.model().hasIntegers()));
		simulation.ifPresent(made -> messages.addAll(PolicyNotes.onMisses(made)));
		messages.addAll(PolicyNotes.onStates(policy));
		Optional<Backtest> backtest = backtest(learner);
		messages.addAll(PolicyNotes.onBacktest(backtest, setup.scenarios().size() > 1));
		if (!setup.resources().solver().keepsProgramsLoaded()) {
			messages.add(Messages.text("policy.coldSolver", solver.name()));
		}
		return new PolicyResult(setup.study(), optimal ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(policy), bound,
				verdict.value(),
				new Training(solver.id(), ending, clock.elapsedSeconds(), trainer.lanes().solves(),
						trainer.lanes().solverCalls(), history.checkpoints()),
				learner.signed(), firstStage, new WaterGrid(learner, medians).curves(), simulation, backtest,
				List.copyOf(messages));
	}

	/** Training's own assessment is of the relaxed policy, so it counts only where whole numbers changed nothing. */
	private Verdict judge(Learner learner, Simulator simulator) throws SolverException {
		boolean integers = learner.model().hasIntegers();
		if (simulation.filter(Simulation::exact).isPresent()) {
			return Verdict.of(simulation);
		} else if (integers && simulator.canEnumerate() && Operator.committedPlants(setup.study()).isEmpty()) {
			return Verdict.of(simulator.simulate(Draws.SIMULATION).or(() -> simulation));
		}
		return learner.trainer().assessment()
				.filter(any -> !integers || simulation.isPresent() && simulator.wasAlwaysRelaxed())
				.filter(made -> made.isExact() || !isContradicted(history.estimate(made)))
				.map(made -> new Verdict(Optional.of(history.estimate(made)),
						made.isExact() ? Verdict.Source.ENUMERATION : Verdict.Source.ERRORS))
				.orElse(Verdict.of(simulation));
	}

	private boolean isContradicted(Estimate byErrors) {
		return simulation.map(Simulation::objective)
				.filter(totals -> Math.abs(totals.mean() - byErrors.mean()) > CONTRADICTION
						* (totals.high() - totals.mean() + byErrors.high() - byErrors.mean())
						+ setup.options().gap() * Math.abs(byErrors.mean()))
				.isPresent();
	}

	private Optional<Backtest> backtest(Learner learner) throws SolverException {
		Backtester backtester = new Backtester(setup, learner.model(), learner.trainer().iterations());
		if (setup.options().backtest() && !backtester.isPossible()) {
			messages.add(Messages.text("policy.noBacktest"));
		} else if (setup.options().backtest()) {
			try {
				return Optional.of(backtester.run());
			} catch (CancellationException e) {
				messages.add(Messages.text("policy.backtestStopped"));
			}
		}
		return earlier.filter(any -> isUnchanged()).flatMap(PolicyResult::backtest);
	}
}
