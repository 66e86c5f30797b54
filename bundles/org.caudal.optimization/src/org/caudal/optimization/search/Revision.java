package org.caudal.optimization.search;

import java.util.BitSet;
import java.util.Optional;

import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Feasibility;

/**
 * A part of a program, solved again.
 *
 * @param free the variables that could change
 * @param before the values that it started from
 * @param after the best that it found
 */
record Revision(BitSet free, double[] before, double[] after) {
	private static final double TOLERANCE = 1e-8;

	/**
	 * Its changes on top of those that others have made since it began. If the two do not fit together, the continuous
	 * variables are solved for again; and it is empty if that does not help.
	 */
	Optional<double[]> addedTo(double[] values, Matrix matrix, CheckedSolver solver, SolveMonitor monitor) {
		double[] joined = values.clone();
		BitSet amounts = new BitSet();
		free.stream().forEach(j -> {
			Variable variable = matrix.program().variables().get(j);
			double moved = values[j] == before[j] ? after[j] : values[j] + after[j] - before[j];
			joined[j] = Math.max(variable.lower(), Math.min(variable.upper(), moved));
			amounts.set(j, !variable.integer());
		});
		if (meets(joined, matrix)) {
			return Optional.of(joined);
		}
		Part rest = new Part(matrix, amounts, joined);
		try {
			return Optional.of(solver.solve(rest.program(), SolveOptions.DEFAULT, monitor))
					.filter(found -> found.status().hasValues()).map(found -> rest.whole(found.values()))
					.filter(candidate -> meets(candidate, matrix));
		} catch (SolverException e) {
			return Optional.empty();
		}
	}

	private boolean meets(double[] values, Matrix matrix) {
		return matrix.rowsOf(free).stream()
				.allMatch(i -> Feasibility.holds(matrix.program().rows().get(i), values, TOLERANCE));
	}
}
