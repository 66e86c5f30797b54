package org.caudal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

import org.caudal.model.Study;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.ReformulationContribution;
import org.caudal.optimization.run.SolverContribution;
import org.caudal.planning.check.PlanChecker;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.internal.Messages;

/** One run of a valid study: formulate, solve, hold back needless spill, and check. */
final class SolveAttempt {
	private static final int MOST_ATTEMPTS = 50;

	private final Study study;
	private final SolveOptions options;
	private final Deadline deadline;
	private final SolveMonitor monitor;
	private final ReformulationContribution method;
	private final List<String> messages = new ArrayList<>();
	private SolverContribution solver;
	private ModelSize size = ModelSize.NONE;

	SolveAttempt(Study study, SolveOptions options, Deadline deadline, SolveMonitor monitor) {
		this.study = study;
		this.options = options;
		this.deadline = deadline;
		this.monitor = monitor;
		method = Contributions.reformulation(study.getSettings().getMethod()).orElseThrow();
	}

	Result run() throws PlanningException {
		solver = SolverChoice.resolve(study.getSettings().getSolver(), messages::add);
		try {
			Formulation formulation = Formulation.of(study, () -> monitor.isCancelled() || deadline.hasPassed());
			size = ModelSize.of(formulation.program());
			messages.addAll(formulation.notes());
			Solution solution = solveReliably(formulation);
			if (solution.status() == Status.UNBOUNDED) {
				throw new SolverException(Messages.text("solver.unbounded", solver.name()));
			}
			return solution.status().hasValues() ? withPlan(formulation, solution)
					: finish(solution.status(), Optional.empty(), solution.bound());
		} catch (CancellationException e) {
			return finish(Status.STOPPED, Optional.empty(), Double.NaN);
		} catch (SolverException e) {
			throw PlanningException.fault(e.getMessage(), e);
		}
	}

	/** An exact method's solution can miss the reliability by a solver's tolerance. It is then ruled out. */
	private Solution solveReliably(Formulation formulation) throws SolverException {
		for (int attempt = 1;; attempt++) {
			Solution solution = solver.solver().solve(formulation.program(),
					options.withTimeLimit(deadline.remainingSeconds()), monitor);
			if (!method.isExact() || !solution.status().hasValues() || attempt == MOST_ATTEMPTS
					|| !formulation.ruleOutIfUnreliable(solution)) {
				return solution;
			}
		}
	}

	private Result withPlan(Formulation formulation, Solution solution) throws PlanningException {
		double[] values = formulation.withLeastSpill(solution.values(), solver.solver(), messages::add);
		Schedule schedule = formulation.schedule(Solution.feasible(values, solution.bound()));
		Plan plan = new PlanChecker(study).check(schedule, formulation.program().objectiveAt(values), method.isExact());
		// The checker adds up in another order, so a closed gap must be closed again.
		int sign = formulation.program().sense().sign();
		double room = sign * (plan.objective() - solution.bound());
		boolean closed = room <= 1e-11 * Math.max(1, Math.abs(plan.objective()));
		return finish(solution.status(), Optional.of(plan), closed ? plan.objective() : solution.bound());
	}

	private Result finish(Status status, Optional<Plan> plan, double bound) {
		List<String> all = new ArrayList<>(Commentary.onStatus(status, monitor.isCancelled(), deadline.hasPassed()));
		if (status == Status.STOPPED && monitor.isCancelled() && !solver.keepsBestOnCancel()) {
			all.add(Messages.text("stop.lost", solver.name()));
		}
		plan.ifPresent(found -> all.addAll(Commentary.onReliability(study, found, method.id())));
		all.addAll(messages);
		return new Result(study, status, plan, bound,
				new Run(method.id(), solver.id(), size, deadline.elapsedSeconds()), List.copyOf(all));
	}
}
