package org.caudal.planning.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.planning.Assurance;
import org.caudal.planning.Diagnosis;
import org.caudal.planning.Plan;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.SolveStatistics;
import org.caudal.planning.check.PlanChecker;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.scenarios.EndValue;
import org.caudal.planning.scenarios.Futures;
import org.caudal.planning.scenarios.StudyScenarios;

/** One solve of a valid study, step by step: formulate, optimise, hold back needless spill, check, and explain. */
final class SolvePipeline {
	/** With a confidence there are three solves, and each of the first two gets these shares of the time left. */
	private static final double FIRST_SHARE = 0.4;
	private static final double SECOND_SHARE = 0.5;

	private final Study study;
	private final Optimizer optimizer;
	private final StudyScenarios rows;
	private final Formulation formulation;
	private final List<String> messages = new ArrayList<>();
	private Optional<Assurance> assurance = Optional.empty();

	/** Takes a study that nothing else will change. */
	SolvePipeline(Study study, Optional<EndValue> endValue, Optimizer optimizer) throws PlanningException {
		this.study = study;
		this.optimizer = optimizer;
		rows = new StudyScenarios(study, endValue);
		formulation = Formulation.of(study, Futures.of(rows), false);
	}

	Result run(boolean withMarginals) throws PlanningException {
		Optimizer.requireAble(optimizer.method(), formulation);
		try {
			SolvedModel solved = AssuredLevels.isAskedOf(study) ? solveAssured() : optimizer.solve(formulation);
			messages.addAll(solved.notes());
			Optional<Plan> plan = solved.status().hasValues() ? Optional.of(plan(solved)) : Optional.empty();
			List<String> all = new ArrayList<>(Commentary.onStatus(solved.status(), optimizer));
			SolveStatistics statistics = new SolveStatistics(optimizer.method().id(), optimizer.solver().id(),
					solved.size(), optimizer.deadline().elapsedSeconds());
			Diagnosis diagnosis = solved.status() == Status.INFEASIBLE
					? new InfeasibilityAnalysis(optimizer, all::add).explain(solved, formulation)
					: Diagnosis.NONE;
			plan.ifPresent(found -> {
				all.addAll(Commentary.onReliability(study, found, statistics.method()));
				all.addAll(Commentary.onMoney(study, formulation.model().futures(), found));
				all.addAll(new PumpingNotes(study, found.schedule()).all());
			});
			if (withMarginals) {
				plan = plan.map(found -> found
						.with(new MarginalValues(optimizer, messages::add).addTo(found.schedule(), solved)));
			}
			all.addAll(messages);
			all.addAll(optimizer.notices());
			return new Result(study, solved.status(), plan, bound(solved, plan), statistics, assurance, diagnosis,
					List.copyOf(all));
		} catch (ReformulationException e) {
			throw PlanningException.badInput(e.getMessage());
		} catch (SolverException e) {
			throw PlanningException.fault(e.getMessage(), e);
		}
	}

	private SolvedModel solveAssured() throws ReformulationException, SolverException, PlanningException {
		Formulation general = formulation.withNeeds(true);
		AssuredLevels levels = new AssuredLevels(general, rows.repeats());
		Formulation training = Formulation.of(study, levels.training(), true);
		SolvedModel first = optimizer.solveAside(training, training.program(), training.chance(),
				FIRST_SHARE * optimizer.deadline().remainingSeconds());
		messages.addAll(first.notes());
		if (!first.status().hasValues()) {
			messages.add(Messages.text("confidence.noFirst", training.chance().orElseThrow().scenarios().count()));
			return new SolvedModel(training,
					first.status() == Status.INFEASIBLE ? first.solution() : Solution.stopped(Double.NaN),
					new double[0], first.size(), List.of());
		}
		SolvedModel assured = optimizer.solveHolding(general, levels.raisedFrom(first), SECOND_SHARE);
		if (!assured.status().hasValues()) {
			messages.add(Messages.text("confidence.noPlan"));
			return assured;
		}
		SolvedModel plain = optimizer.solveAside(formulation, formulation.program(), formulation.chance(),
				Double.POSITIVE_INFINITY);
		double cost = plain.status() == Status.OPTIMAL
				? formulation.program().sense().sign() * (assured.objective() - plain.objective()) + 0.0
				: Double.NaN;
		assurance = Optional.of(levels.assurance(cost));
		messages.addAll(0, Commentary.onAssurance(assurance.get(), training));
		return assured;
	}

	private Plan plan(SolvedModel solved) throws PlanningException {
		double[] values = solved.formulation().model()
				.settled(new SpillReduction(solved).values(optimizer, messages::add));
		return new PlanChecker(rows).check(solved.formulation().schedule(values, solved.levels()),
				formulation.program().objectiveAt(values), Optional.of(formulation.model().ledger().accounts(values)),
				optimizer.method().isExact() && (assurance.isEmpty() || rows.repeats() == 1));
	}

	/** The checker adds up in another order, so a closed gap must be closed again. */
	private double bound(SolvedModel solved, Optional<Plan> plan) {
		double bound = solved.solution().bound();
		int sign = formulation.program().sense().sign();
		return plan.map(Plan::objective)
				.filter(objective -> sign * (objective - bound) <= 1e-11 * Math.max(1, Math.abs(objective)))
				.orElse(bound);
	}
}
