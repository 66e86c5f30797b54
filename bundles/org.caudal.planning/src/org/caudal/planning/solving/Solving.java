package org.caudal.planning.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.model.Study;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.planning.Assurance;
import org.caudal.planning.Diagnosis;
import org.caudal.planning.Plan;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Run;
import org.caudal.planning.check.PlanChecker;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.internal.Messages;

/** One run of a valid study: solve, hold back needless spill, check, and explain. */
public final class Solving {
	/** With a confidence there are three solves, and each of the first two gets these shares of the time left. */
	private static final double FIRST_SHARE = 0.4;
	private static final double SECOND_SHARE = 0.5;

	private final Study study;
	private final Engine engine;
	private final List<String> messages = new ArrayList<>();
	private Optional<Assurance> assurance = Optional.empty();

	/** Takes a study that nothing else will change. */
	public Solving(Study study, Engine engine) {
		this.study = study;
		this.engine = engine;
	}

	/** Gives the result. */
	public Result run(boolean withMarginals) throws PlanningException {
		try {
			Attempt attempt = AssuredLevels.isAskedOf(study) ? solveAssured() : engine.solve(Formulation.of(study), 1);
			messages.addAll(attempt.notes());
			Optional<Plan> plan = attempt.status().hasValues() ? Optional.of(plan(attempt)) : Optional.empty();
			List<String> all = new ArrayList<>(Commentary.onStatus(attempt.status(), engine));
			Run run = new Run(engine.method().id(), engine.solver().id(), attempt.size(),
					engine.deadline().elapsedSeconds());
			Diagnosis diagnosis = attempt.status() == Status.INFEASIBLE
					? new Diagnosing(study, engine, all::add).explain(attempt.formulation())
					: Diagnosis.NONE;
			plan.ifPresent(found -> all.addAll(Commentary.onReliability(study, found, run.method())));
			if (withMarginals) {
				plan = plan.map(found -> found
						.with(new Marginals(study, engine, messages::add).addTo(found.schedule(), attempt)));
			}
			all.addAll(messages);
			all.addAll(engine.notices());
			return new Result(study, attempt.status(), plan, bound(attempt, plan), run, assurance, diagnosis,
					List.copyOf(all));
		} catch (ReformulationException e) {
			throw PlanningException.badInput(e.getMessage());
		} catch (SolverException e) {
			throw PlanningException.fault(e.getMessage(), e);
		}
	}

	private Attempt solveAssured() throws ReformulationException, SolverException, PlanningException {
		AssuredLevels levels = new AssuredLevels(study);
		Formulation training = Formulation.on(study, levels.training());
		Attempt first = engine.solveAside(training, training.program(),
				FIRST_SHARE * engine.deadline().remainingSeconds());
		messages.addAll(first.notes());
		if (!first.status().hasValues()) {
			messages.add(Messages.text("confidence.noFirst", levels.training().scenarios().count()));
			return new Attempt(training,
					first.status() == Status.INFEASIBLE ? first.solution() : Solution.stopped(Double.NaN), Map.of(),
					first.size(), List.of());
		}
		Attempt assured = engine.solve(Formulation.covering(study, levels.raisedFrom(first)), SECOND_SHARE);
		if (!assured.status().hasValues()) {
			messages.add(Messages.text("confidence.noPlan"));
			return assured;
		}
		Formulation whole = Formulation.of(study);
		Attempt plain = engine.solveAside(whole, whole.program(), Double.POSITIVE_INFINITY);
		double cost = plain.status() == Status.OPTIMAL
				? whole.program().sense().sign() * (assured.objective() - plain.objective()) + 0.0
				: Double.NaN;
		assurance = Optional.of(levels.assurance(cost));
		messages.addAll(0, Commentary.onAssurance(assurance.get(), study));
		return assured;
	}

	private Plan plan(Attempt attempt) throws PlanningException {
		Formulation formulation = attempt.formulation();
		double[] values = formulation.withLeastSpill(formulation.settled(attempt.solution().values()),
				engine.solver().solver(), messages::add);
		return new PlanChecker(study).check(
				formulation.schedule(values).with(Quantity.DEMAND_LEVELS_MW, attempt.levelsMw()),
				formulation.program().objectiveAt(values), engine.method().isExact());
	}

	/** The checker adds up in another order, so a closed gap must be closed again. */
	private static double bound(Attempt attempt, Optional<Plan> plan) {
		double bound = attempt.solution().bound();
		int sign = attempt.formulation().program().sense().sign();
		return plan.map(Plan::objective)
				.filter(objective -> sign * (objective - bound) <= 1e-11 * Math.max(1, Math.abs(objective)))
				.orElse(bound);
	}
}
