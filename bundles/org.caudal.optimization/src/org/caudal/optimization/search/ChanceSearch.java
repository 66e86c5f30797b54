package org.caudal.optimization.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.Reformulated;
import org.caudal.optimization.run.ReformulationContribution;

/**
 * Solves a program under a chance constraint, with any method and any solver.
 *
 * @param solver the solver
 * @param places whose the base program's variables are, and of which period
 * @param method the reformulation
 * @param distribution the family that an inexact method is to fit
 * @param tolerance how far supply may fall short of a scenario and still cover it
 */
public record ChanceSearch(CheckedSolver solver, VariablePlaces places, ReformulationContribution method,
		String distribution, double tolerance) {

	private static final int MOST_ATTEMPTS = 50;
	/** A first solution may take this share of the time, since without one the rest may well give nothing. */
	private static final double FIRST_SHARE = 0.8;
	/** It is not the best, so there is no use in coming closer than this to the best for its scenarios. */
	private static final double FIRST_GAP = 0.002;

	/** Solves. It throws {@link CancellationException} if it is stopped before there is a program to solve. */
	public ChanceSolution solve(Program base, ChanceConstraint constraint, SolveOptions options, SolveMonitor monitor)
			throws ReformulationException, SolverException {
		Deadline deadline = new Deadline(options.timeLimitSeconds());
		ProgramBuilder builder = new ProgramBuilder(base);
		Reformulated rows = method.apply(constraint, builder, distribution,
				() -> monitor.isCancelled() || deadline.hasPassed());
		Program program = builder.buildLike(base);
		Solution first = first(base, constraint, options.withTimeLimit(deadline.remainingSeconds()), monitor);
		for (int attempt = 1;; attempt++) {
			Solution solution = new StagedSearch(solver, attempt == 1 ? program : builder.buildLike(base), places,
					options.withTimeLimit(deadline.remainingSeconds()), monitor).solve(base.variables().size(), first);
			if (!solution.status().hasValues()) {
				return new ChanceSolution(solution, new double[0], program, rows.notes());
			}
			if (!method.isExact() || attempt == MOST_ATTEMPTS || !rows.ruleOutIfMissed(solution, tolerance, builder)) {
				double[] values = Arrays.copyOf(solution.values(), base.variables().size());
				return new ChanceSolution(
						solution.status() == Status.OPTIMAL ? Solution.optimal(values, solution.bound())
								: Solution.feasible(values, solution.bound()),
						solution.values().length < program.variables().size() ? rows.levelsMetBy(solution, tolerance)
								: rows.levels(solution, tolerance),
						program, rows.notes());
			}
		}
	}

	/** An inexact method has a constraint of its own, of which this search knows nothing. */
	private Solution first(Program base, ChanceConstraint constraint, SolveOptions options, SolveMonitor monitor)
			throws SolverException {
		Optional<GreedyCover> greedy = method.isExact() ? GreedyCover.ifWorthwhile(base, constraint) : Optional.empty();
		return greedy.isEmpty() ? Solution.stopped(Double.NaN)
				: greedy.get().solve(solver, places, options.withGap(Math.max(FIRST_GAP, options.gap()))
						.withTimeLimit(FIRST_SHARE * options.timeLimitSeconds()), monitor);
	}
}
