package org.caudal.optimization.search;

import java.util.Optional;
import java.util.function.Function;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Deadline;

/**
 * Solves a program through smaller ones, with any solver, and stops at the first stage that proves the gap.
 * <p>
 * A relaxation gives a bound, and its whole values, once fixed, leave a small program that gives a solution. A local
 * search improves that. Only if it and the bound still do not meet is the whole program solved, from that solution. No
 * stage cuts anything off, so the answer is as exact as a direct solve's.
 * <p>
 * Spare threads go on with the local search meanwhile. What they find depends on timing, so it is used only if the
 * search is stopped before it has its proof.
 */
public final class StagedSearch {
	/** With more scenario binaries than this, a bound that relaxes them is much quicker than one that does not. */
	private static final int MANY_BINARIES = 1000;
	/** A restriction must come closer to its own optimum, to leave room for the gap to the bound. */
	private static final double INNER_GAP = 0.25;
	private static final double LEAST_INNER_GAP = 1e-6;
	/** No stage before the last may take more than this share of the time that is left. */
	private static final double TIME_SHARE = 0.8;
	/** How many ties away from the fractional variables a first solution is sought, where nearer there is none. */
	private static final int FURTHEST_REACH = 2;
	private static final int FIRST_NODES = 200;

	private final CheckedSolver solver;
	private final Program program;
	private final VariablePlaces places;
	private final SolveOptions options;
	private final SolveMonitor monitor;
	private final Deadline deadline;
	private final Incumbent best;

	/** The time limit runs from now. */
	public StagedSearch(CheckedSolver solver, Program program, VariablePlaces places, SolveOptions options,
			SolveMonitor monitor) {
		this.solver = solver;
		this.program = program;
		this.places = places;
		this.options = options;
		this.monitor = monitor;
		deadline = new Deadline(options.timeLimitSeconds());
		best = new Incumbent(program, options.gap(), monitor);
	}

	/** Takes the number of variables that come before those of a reformulation. */
	public Solution solve(int ownVariables) throws SolverException {
		return solve(ownVariables, Solution.stopped(Double.NaN));
	}

	/** The same from a known bound, and perhaps values for those variables, which are returned if none are better. */
	Solution solve(int ownVariables, Solution known) throws SolverException {
		if (program.integerCount() == 0) {
			return solver.solve(program, options, monitor);
		}
		best.offerBound(known.bound());
		if (known.status().hasValues()) {
			best.offer(known.values());
			if (isOver()) {
				return best.solution(false);
			}
		}
		Solution linear = relax();
		if (linear.status() == Status.INFEASIBLE && best.values().isEmpty()) {
			return linear;
		}
		if (linear.status() != Status.OPTIMAL) {
			return solveWhole();
		}
		best.offerBound(linear.bound());
		boolean searchable = solver.limitsNodes() && LocalSearch.suits(program, places);
		// A local search keeps the scenarios that its first solution gives up, so those must be well chosen.
		findFirst(linear.values(), ownVariables, searchable && !hasIntegersFrom(ownVariables));
		return searchable && !isOver() ? improveAndSolveWhole(linear) : solveWhole();
	}

	private Solution relax() throws SolverException {
		Optional<Decomposition> byBlocks = Decomposition.ifWorthwhile(solver, program, places);
		if (byBlocks.isPresent()) {
			Solution mixed = byBlocks.get().solve(options, best.watching(false, true, this::isStopped));
			best.offerBound(mixed.bound());
			if (mixed.status().hasValues()) {
				return mixed;
			}
		}
		return solver.solve(program.withVariables(Variable::relaxed), remaining(1), monitor::isCancelled);
	}

	private void findFirst(double[] relaxed, int ownVariables, boolean anyWillDo) throws SolverException {
		Neighbourhood near = new Neighbourhood(program);
		if (anyWillDo) {
			int reach = 0;
			while (reach <= FURTHEST_REACH && !searchNear(near, relaxed, reach, true)) {
				reach++;
			}
		} else {
			searchNear(near, relaxed, 1, false);
		}
		if (!isOver() && near.where(variable -> variable.index() >= ownVariables).cardinality() > MANY_BINARIES) {
			Solution partly = solver.solve(
					program.withVariables(variable -> variable.index() < ownVariables ? variable : variable.relaxed()),
					inner(), best.watching(false, true, monitor), this::isStopped);
			best.offerBound(partly.bound());
			if (partly.status().hasValues()) {
				searchNear(near, partly.values(), 0, false);
			}
		}
	}

	/** Fixes what a relaxation left whole, but for the variables within some ties of those that it did not. */
	private boolean searchNear(Neighbourhood near, double[] relaxed, int reach, boolean anyWillDo)
			throws SolverException {
		if (isOver()) {
			return false;
		}
		Solution found = solver.solve(near.fixedBut(near.widened(near.fractional(relaxed), reach), relaxed),
				anyWillDo ? inner().withNodeLimit(FIRST_NODES) : inner(),
				anyWillDo ? best.untilAny() : best.watching(true, false, monitor), this::isStopped);
		if (found.status().hasValues()) {
			best.offer(found.values());
		}
		return found.status().hasValues();
	}

	private Solution improveAndSolveWhole(Solution linear) throws SolverException {
		Function<double[], LocalSearch> from = values -> new LocalSearch(solver, program, places, linear, values);
		Optional<LocalSearch> local = start().map(from);
		while (local.isPresent() && !local.get().hasStalled() && !isOver()) {
			local.get().pass(options.threads(), this::isOver, best::offer);
		}
		if (isOver() || options.threads() == 1) {
			return solveWhole();
		}
		local.map(LocalSearch::values).ifPresent(best::offerAside);
		SideSearch side = new SideSearch(values -> local.orElseGet(() -> from.apply(values)), best,
				options.threads() - 1, this::isStopped);
		try (side) {
			return solveWhole();
		}
	}

	private Solution solveWhole() throws SolverException {
		if (isOver()) {
			return best.solution(false);
		}
		Solution whole = solver.solve(program, start().map(remaining(1)::withStart).orElse(remaining(1)),
				best.watching(true, true, monitor), this::isStopped);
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
				remaining(1 - TIME_SHARE), monitor::isCancelled);
		return completed.status().hasValues() ? Optional.of(completed.values()) : Optional.empty();
	}

	private boolean hasIntegersFrom(int first) {
		return program.variables().stream().skip(first).anyMatch(Variable::integer);
	}

	private boolean isOver() {
		return best.isProven() || isStopped();
	}

	private boolean isStopped() {
		return deadline.hasPassed() || monitor.isCancelled();
	}

	private SolveOptions inner() {
		return remaining(TIME_SHARE).withGap(Math.max(LEAST_INNER_GAP, INNER_GAP * options.gap()));
	}

	private SolveOptions remaining(double share) {
		return options.withTimeLimit(share * deadline.remainingSeconds());
	}
}
