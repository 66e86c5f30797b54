package org.caudal.optimization.search;

import java.util.Optional;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Workers;

/**
 * The first stages of a search. A relaxation gives a bound, and its whole values, once fixed, leave a small program
 * that gives a solution.
 *
 * @param solver solves them
 * @param program the whole program
 * @param places whose its variables are, and of which period
 * @param ownVariables the number of variables that come before those of a reformulation
 * @param allowance the time and the gap
 * @param best gets the bounds and the solutions
 */
record Opening(CheckedSolver solver, Program program, VariablePlaces places, int ownVariables, Allowance allowance,
		Incumbent best) {

	/** With more scenario binaries than this, a bound that relaxes them is much quicker than one that does not. */
	private static final int MANY_BINARIES = 1000;
	/** Cuts do not pay with fewer integer variables, nor in a small program whose gap comes from its scenarios. */
	private static final int FEW_INTEGERS = 500;
	/** How many ties away from the fractional variables a first solution is sought, where nearer there is none. */
	private static final int FURTHEST_REACH = 2;
	private static final int NODES = 200;
	/** Cuts that leave less than this share of the gap have moved the relaxation enough for another search near it. */
	private static final double TIGHTER = 0.8;

	/** How long a search near a relaxation goes on. */
	private enum Effort {
		FIRST_SOLUTION, SOME_NODES, OPTIMUM
	}

	/** The tightest linear relaxation. The flag says that the program is large, and a local search will follow. */
	Relaxation run(boolean large) throws SolverException {
		// A local search keeps the scenarios that its first solution gives up, so those must be well chosen.
		Relaxation relaxed = relax(large, large && scenarioBinaries() == 0);
		if (relaxed.solution().status() == Status.OPTIMAL && scenarioBinaries() > MANY_BINARIES && !isOver()) {
			Solution partly = solver.solve(
					relaxed.program().withVariables(each -> each.index() < ownVariables ? each : each.relaxed()),
					allowance.inner(), best.watching(false, true, allowance.monitor()), allowance::isSpent);
			best.offerBound(partly.bound());
			if (partly.status().hasValues()) {
				searchNear(new Relaxation(relaxed.program(), partly), 0, Effort.OPTIMUM);
			}
		}
		return relaxed;
	}

	private Relaxation relax(boolean large, boolean anyWillDo) throws SolverException {
		Optional<Decomposition> byBlocks = Decomposition.ifWorthwhile(solver, program, places);
		boolean hardToCommit = large || scenarioBinaries() == 0 && program.integerCount() > FEW_INTEGERS;
		Optional<CuttingPlanes> cutting = hardToCommit && byBlocks.isEmpty()
				? CuttingPlanes.ifWorthwhile(solver, program, places)
				: Optional.empty();
		if (cutting.isPresent()) {
			try (CuttingPlanes planes = cutting.get()) {
				Optional<Relaxation> plain = planes.solve(allowance::isSpent);
				if (plain.isPresent()) {
					best.offerBound(plain.get().bound());
					// The cuts may take long, and a first solution is poor.
					SideSearch side = new SideSearch(values -> new LocalSearch(solver, plain.get(), places, values),
							best, anyWillDo ? allowance.options().threads() - 1 : 0, allowance::isSpent);
					try (side) {
						return tighten(planes, plain.get(), anyWillDo);
					}
				}
			}
		}
		Relaxation plain = new Relaxation(program, solveLinear(byBlocks));
		if (plain.solution().status() == Status.OPTIMAL) {
			best.offerBound(plain.bound());
			findFirst(plain, anyWillDo);
		}
		return plain;
	}

	private Solution solveLinear(Optional<Decomposition> byBlocks) throws SolverException {
		if (byBlocks.isPresent()) {
			Solution mixed = byBlocks.get().solve(allowance.options(), best.watching(false, true, allowance::isSpent));
			best.offerBound(mixed.bound());
			if (mixed.status().hasValues()) {
				return mixed;
			}
		}
		return solver.solve(program.withVariables(Variable::relaxed), allowance.remaining(1),
				allowance.monitor()::isCancelled);
	}

	/** Neither the first solution nor the cuts know of the other, so it does not matter which is done sooner. */
	private Relaxation tighten(CuttingPlanes planes, Relaxation plain, boolean anyWillDo) throws SolverException {
		Relaxation tight;
		try (Workers workers = new Workers(allowance.options().threads())) {
			tight = workers.map(2, task -> {
				if (task == 0) {
					findFirst(plain, anyWillDo);
					best.values().filter(any -> anyWillDo).ifPresent(best::offerAside);
				}
				return task == 0 ? plain : planes.tighten(plain, allowance.options().gap(), this::isOver);
			}).get(1);
		}
		if (best.isProven()) {
			// How far the cuts had got depends on timing.
			return plain;
		}
		double open = best.distanceToBound();
		best.offerBound(tight.bound());
		if (anyWillDo) {
			searchNear(tight, 0, Effort.SOME_NODES);
		} else if (best.distanceToBound() < TIGHTER * open) {
			searchNear(tight, 1, Effort.OPTIMUM);
		}
		return tight;
	}

	private void findFirst(Relaxation relaxed, boolean anyWillDo) throws SolverException {
		if (anyWillDo) {
			int reach = 0;
			while (reach <= FURTHEST_REACH && !searchNear(relaxed, reach, Effort.FIRST_SOLUTION)) {
				reach++;
			}
		} else {
			searchNear(relaxed, 1, Effort.OPTIMUM);
		}
	}

	/** Fixes what a relaxation left whole, but for the variables within some ties of those that it did not. */
	private boolean searchNear(Relaxation relaxed, int reach, Effort effort) throws SolverException {
		if (isOver()) {
			return false;
		}
		Neighbourhood near = new Neighbourhood(relaxed.program());
		double[] values = relaxed.solution().values();
		Solution found = solver.solve(near.fixedBut(near.widened(near.fractional(values), reach), values),
				effort == Effort.OPTIMUM ? allowance.inner() : allowance.inner().withNodeLimit(NODES),
				effort == Effort.FIRST_SOLUTION ? best.untilAny() : best.watching(true, false, allowance.monitor()),
				allowance::isSpent);
		if (found.status().hasValues()) {
			best.offer(found.values());
		}
		return found.status().hasValues();
	}

	private long scenarioBinaries() {
		return program.variables().stream().skip(ownVariables).filter(Variable::integer).count();
	}

	private boolean isOver() {
		return best.isProven() || allowance.isSpent();
	}
}
