package org.caudal.optimization.search;

import java.util.Optional;
import java.util.function.Function;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.run.CheckedSolver;

/**
 * Solves a program through smaller ones, with any solver, and stops at the first stage that proves the gap.
 * <p>
 * The {@link Opening} gives a bound and a solution, and a local search improves that. Only if they still do not meet is
 * the whole program solved, from that solution. No stage cuts a solution off, so the answer is as exact as a direct
 * solve's.
 * <p>
 * Spare threads go on with the local search meanwhile. What they find depends on timing, so it is used only if the
 * search is stopped before it has its proof.
 */
public final class StagedSearch {
	private final CheckedSolver solver;
	private final Program program;
	private final VariablePlaces places;
	private final Allowance allowance;
	private final Incumbent best;

	/** The time limit runs from now. */
	public StagedSearch(CheckedSolver solver, Program program, VariablePlaces places, SolveOptions options,
			SolveMonitor monitor) {
		this.solver = solver;
		this.program = program;
		this.places = places;
		allowance = new Allowance(options, monitor);
		best = new Incumbent(program, options.gap(), monitor);
	}

	/** Takes the number of variables that come before those of a reformulation. */
	public Solution solve(int ownVariables) throws SolverException {
		return solve(ownVariables, Solution.stopped(Double.NaN));
	}

	/** The same from a known bound, and perhaps values for those variables, which are returned if none are better. */
	Solution solve(int ownVariables, Solution known) throws SolverException {
		if (program.integerCount() == 0) {
			return solver.solve(program, allowance.options(), allowance.monitor());
		}
		best.offerBound(known.bound());
		if (known.status().hasValues()) {
			best.offer(known.values());
			if (isOver()) {
				return best.solution(false);
			}
		}
		boolean large = solver.limitsNodes() && LocalSearch.suits(program, places);
		Relaxation relaxed = new Opening(solver, program, places, ownVariables, allowance, best).run(large);
		Status status = relaxed.solution().status();
		if (status == Status.INFEASIBLE && best.values().isEmpty()) {
			return relaxed.solution();
		}
		return large && status == Status.OPTIMAL && !isOver() ? improveAndSolveWhole(relaxed)
				: solveWhole(relaxed.program());
	}

	private Solution improveAndSolveWhole(Relaxation relaxed) throws SolverException {
		int threads = allowance.options().threads();
		Function<double[], LocalSearch> from = values -> new LocalSearch(solver, relaxed, places, values);
		Optional<LocalSearch> local = start().map(from);
		while (local.isPresent() && !local.get().hasStalled() && !isOver()) {
			local.get().pass(threads, this::isOver, best::offer);
		}
		if (isOver()) {
			return best.solution(false);
		}
		local.map(LocalSearch::values).ifPresent(best::offerAside);
		SideSearch side = new SideSearch(values -> local.orElseGet(() -> from.apply(values)), best, threads - 1,
				allowance::isSpent);
		try (side) {
			return solveWhole(relaxed.program());
		}
	}

	/** Takes the program, with any cuts. */
	private Solution solveWhole(Program tight) throws SolverException {
		if (isOver()) {
			return best.solution(false);
		}
		Optional<double[]> start = start();
		SolveOptions options = allowance.remaining(1);
		Solution whole = solver.solve(tight, start.map(options::withStart).orElse(options),
				best.watching(true, true, allowance.monitor()), allowance::isSpent);
		if (whole.status().hasValues()) {
			best.offer(whole.values());
		} else if (whole.status() != Status.STOPPED && best.values().isEmpty()) {
			return whole;
		}
		best.offerBound(whole.bound());
		return best.solution(whole.status() == Status.OPTIMAL);
	}

	/** The best values so far, with those of the reformulation's variables found if they lack them. */
	private Optional<double[]> start() throws SolverException {
		Optional<double[]> own = best.values().filter(values -> values.length < program.variables().size());
		if (own.isEmpty()) {
			return best.values();
		}
		double[] values = own.get();
		Solution completed = solver.solve(program.withVariables(variable -> variable.index() < values.length
				? variable.between(values[variable.index()], values[variable.index()]).relaxed() : variable),
				allowance.remaining(1 - Allowance.TIME_SHARE), allowance.monitor()::isCancelled);
		return completed.status().hasValues() ? Optional.of(completed.values()) : Optional.empty();
	}

	private boolean isOver() {
		return best.isProven() || allowance.isSpent();
	}
}
