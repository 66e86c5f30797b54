package org.caudal.optimization.search;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Program;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.ImpliedBounds;

/**
 * Finds the highest probability with which a feasible program can meet a chance constraint, by bisection.
 *
 * @param search solves with an exact method
 * @param program the program, whose objective is not used
 * @param constraint the components and scenarios; its own level is not used
 */
public record HighestLevel(ChanceSearch search, Program program, ChanceConstraint constraint) {

	/** Levels that differ by less are not told apart. */
	private static final double RESOLUTION = 1e-7;

	/**
	 * A level that can be met.
	 *
	 * @param level the probability
	 * @param proven whether no higher one can
	 */
	public record Found(double level, boolean proven) {
	}

	/** Searches until the level is proven, the deadline passes or the monitor is cancelled. */
	public Found find(Deadline deadline, SolveMonitor monitor) throws ReformulationException, SolverException {
		ImpliedBounds bounds = new ImpliedBounds(program);
		Program aimless = program.withObjective(Sense.MINIMIZE, new Sum().terms(), 0);
		double least = Arrays.stream(constraint.scenarios().weights()).filter(weight -> weight > 0).min().orElseThrow();
		double met = 0;
		// Capacity is the usual limit, so all that lies within it is tried first.
		double tried = covered(bounds::greatest);
		double unmet = tried + RESOLUTION;
		while (unmet - met > 1.5 * RESOLUTION) {
			Solution solution;
			try {
				solution = search.solve(aimless,
						new ChanceConstraint(constraint.components(), constraint.scenarios(), Math.min(1, tried)),
						SolveOptions.DEFAULT.withTimeLimit(deadline.remainingSeconds()), monitor).solution();
			} catch (CancellationException e) {
				return new Found(met, false);
			}
			if (solution.status() == Status.INFEASIBLE) {
				unmet = tried;
			} else if (solution.status().hasValues()) {
				double[] values = solution.values();
				met = Math.max(tried, covered(supply -> supply.valueAt(values)));
			} else {
				return new Found(met, false);
			}
			tried = unmet - met > 1.5 * least ? (met + unmet) / 2 : met + RESOLUTION;
		}
		return new Found(Math.rint(met * 1e12) / 1e12, true);
	}

	private double covered(ToDoubleFunction<Terms> supply) {
		return constraint.scenarios().probabilityWithin(constraint.components().stream()
				.mapToDouble(component -> supply.applyAsDouble(component.supply()) + search.tolerance()).toArray());
	}
}
