package org.caudal.optimization.run;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.Solver;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/** A program in the form that {@link Solver} promises to plug-ins, and the way back from their objective values. */
public final class PreparedProgram {
	/** Solvers' tolerances are absolute, and are made for coefficients of about this size. */
	private static final double TYPICAL_COEFFICIENT = 64;
	private static final double LARGEST_COEFFICIENT = 1e9;
	private static final double TOLERANCE = 1e-9;

	private final double factor;
	private final Program program;
	private final boolean contradictory;

	PreparedProgram(Program original) {
		factor = costFactor(original);
		Program rounded = original.withVariables(PreparedProgram::withWholeBounds);
		contradictory = rounded.variables().stream().anyMatch(variable -> variable.lower() > variable.upper())
				|| rounded.rows().stream().anyMatch(PreparedProgram::isContradictory);
		Program tidy = rounded.rows().stream().allMatch(PreparedProgram::constrains) ? rounded
				: rounded.withRows(rounded.rows().stream().filter(PreparedProgram::constrains).toList());
		program = tidy.withObjective(Sense.MINIMIZE, original.objective().times(factor), original.constant() * factor);
	}

	Program program() {
		return program;
	}

	/** Whether a single bound or row already rules out every solution. */
	boolean isContradictory() {
		return contradictory;
	}

	double originalObjective(double prepared) {
		return prepared / factor + 0.0;
	}

	/** The answer when there are no rows: each variable goes to its better bound. */
	Solution solveWithoutRows() {
		double[] costs = program.objective().dense(program.variables().size());
		double[] values = program.variables().stream().mapToDouble(variable -> {
			double cost = costs[variable.index()];
			double best = cost == 0 ? 0 : cost * Double.NEGATIVE_INFINITY;
			return Math.max(variable.lower(), Math.min(variable.upper(), best));
		}).toArray();
		return Arrays.stream(values).allMatch(Double::isFinite) ? Solution.optimal(values, program.objectiveAt(values))
				: Solution.unbounded();
	}

	/** From a program's objective to a cost of a moderate size, which is to be minimised. */
	public static double costFactor(Program original) {
		return original.sense().sign() * scale(original.objective());
	}

	/** A power of two, so that scaling loses no digits. The median keeps one huge penalty from drowning the rest. */
	private static double scale(Terms objective) {
		double[] sizes = IntStream.range(0, objective.size()).mapToDouble(objective::coefficient).map(Math::abs)
				.sorted().toArray();
		if (sizes.length == 0) {
			return 1;
		}
		double wanted = Math.min(TYPICAL_COEFFICIENT / sizes[(sizes.length - 1) / 2],
				LARGEST_COEFFICIENT / sizes[sizes.length - 1]);
		return Math.scalb(1.0, Math.getExponent(wanted));
	}

	private static Variable withWholeBounds(Variable variable) {
		return variable.integer()
				? variable.between(Math.ceil(variable.lower() - TOLERANCE) + 0.0,
						Math.floor(variable.upper() + TOLERANCE))
				: variable;
	}

	private static boolean isContradictory(Row row) {
		return row.lower() > row.upper()
				|| row.terms().size() == 0 && (row.lower() > TOLERANCE || row.upper() < -TOLERANCE);
	}

	private static boolean constrains(Row row) {
		return row.terms().size() > 0 && (Double.isFinite(row.lower()) || Double.isFinite(row.upper()));
	}
}
