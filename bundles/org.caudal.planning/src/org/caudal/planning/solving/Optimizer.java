package org.caudal.planning.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

import org.caudal.messages.Messages;
import org.caudal.model.Settings;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.ReformulationContribution;
import org.caudal.optimization.run.SolverContribution;
import org.caudal.optimization.search.ChanceSearch;
import org.caudal.optimization.search.ChanceSolution;
import org.caudal.optimization.search.StagedSearch;
import org.caudal.planning.ModelSize;
import org.caudal.planning.PlanningException;
import org.caudal.planning.formulation.Formulation;

/** The solver and the method of one run, with the time that it has. */
public final class Optimizer {
	/** Supply this close to a scenario's demand covers it. */
	public static final double TOLERANCE_MW = 1e-5;

	private final List<String> notices = new ArrayList<>();
	private final SolverContribution solver;
	private final ReformulationContribution method;
	private final String distribution;
	private final SolveOptions limits;
	private final Deadline deadline;
	private final SolveMonitor monitor;

	/** Takes settings that have no errors. */
	public Optimizer(Settings settings, SolveOptions limits, Deadline deadline, SolveMonitor monitor)
			throws PlanningException {
		solver = SolverChoice.resolve(settings.getSolver(), notices::add);
		method = Contributions.reformulation(settings.getMethod()).orElseThrow();
		distribution = settings.getDistribution();
		this.limits = limits;
		this.deadline = deadline;
		this.monitor = monitor;
	}

	/** A formulation's whole program, with the rows of the method that the settings name. */
	public static Program program(Formulation formulation, Settings settings) throws PlanningException {
		requireAble(Contributions.reformulation(settings.getMethod()).orElseThrow(), formulation);
		ProgramBuilder whole = new ProgramBuilder(formulation.program());
		try {
			if (formulation.chance().isPresent()) {
				Contributions.reformulation(settings.getMethod()).orElseThrow().apply(formulation.chance().get(), whole,
						settings.getDistribution(), SolveMonitor.NONE);
			}
		} catch (ReformulationException e) {
			throw PlanningException.badInput(e.getMessage());
		} catch (SolverException e) {
			throw PlanningException.fault(e.getMessage(), e);
		}
		return whole.buildLike(formulation.program());
	}

	/** Refuses a method that cannot take a formulation's chance constraint. */
	static void requireAble(ReformulationContribution method, Formulation formulation) throws PlanningException {
		if (!method.isExact() && formulation.dependsOnOutages()) {
			throw PlanningException.badInput(Messages.text("method.outages", method.id()));
		}
	}

	SolverContribution solver() {
		return solver;
	}

	ReformulationContribution method() {
		return method;
	}

	Deadline deadline() {
		return deadline;
	}

	SolveMonitor monitor() {
		return monitor;
	}

	/** Says which solvers had to be passed over. */
	List<String> notices() {
		return notices;
	}

	/** Solves for the plan that the user will get. */
	SolvedModel solve(Formulation formulation) throws ReformulationException, SolverException {
		return solve(formulation, formulation.program(), formulation.chance(), deadline.remainingSeconds(), monitor);
	}

	/** The same with levels in place of the chance constraint, in a share of the time that is left. */
	SolvedModel solveHolding(Formulation formulation, double[] levels, double timeShare)
			throws ReformulationException, SolverException {
		SolvedModel held = solve(formulation, formulation.holding(levels), Optional.empty(),
				timeShare * deadline.remainingSeconds(), monitor);
		return new SolvedModel(formulation, held.solution(), levels, held.size(), held.notes());
	}

	/** Solves a step on the way, whose progress would mislead. */
	SolvedModel solveAside(Formulation formulation, Program program, Optional<ChanceConstraint> chance, double seconds)
			throws ReformulationException, SolverException {
		return solve(formulation, program, chance, Math.min(seconds, deadline.remainingSeconds()),
				monitor::isCancelled);
	}

	private SolvedModel solve(Formulation formulation, Program program, Optional<ChanceConstraint> chance,
			double seconds, SolveMonitor listener) throws ReformulationException, SolverException {
		SolveOptions options = limits.withTimeLimit(seconds);
		SolvedModel solved;
		try {
			if (chance.isEmpty()) {
				solved = new SolvedModel(formulation,
						new StagedSearch(solver.solver(), program, formulation.model().places(), options, listener)
								.solve(program.variables().size()),
						new double[0], ModelSize.of(program), List.of());
			} else {
				ChanceSolution found = new ChanceSearch(solver.solver(), formulation.model().places(), method,
						distribution, TOLERANCE_MW).solve(program, chance.get(), options, listener);
				solved = new SolvedModel(formulation, found.solution(), found.levels(),
						ModelSize.of(found.reformulated()), found.notes());
			}
		} catch (CancellationException e) {
			solved = new SolvedModel(formulation, Solution.stopped(Double.NaN), new double[0], ModelSize.NONE,
					List.of());
		}
		if (solved.status() == Status.UNBOUNDED) {
			throw new SolverException(Messages.text("solver.unbounded", solver.name()));
		}
		return solved;
	}
}
