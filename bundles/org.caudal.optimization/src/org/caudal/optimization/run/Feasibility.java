package org.caudal.optimization.run;

import java.util.Optional;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/** Measures values against a program's constraints. */
public final class Feasibility {
	private Feasibility() {
	}

	/** The name of a variable or row that the values miss by more than a tolerance, relative to its size if large. */
	public static Optional<String> firstViolation(Program program, double[] values, double tolerance) {
		for (Variable variable : program.variables()) {
			double value = values[variable.index()];
			boolean fractional = variable.integer() && Math.abs(value - Math.rint(value)) > tolerance;
			if (fractional || !isBetween(value, variable.lower(), variable.upper(),
					tolerance * Math.max(1, Math.abs(value)))) {
				return Optional.of(variable.name());
			}
		}
		return program.rows().stream().filter(row -> !holds(row, values, tolerance)).map(Row::name).findFirst();
	}

	/** Whether the values meet a row to within a tolerance, relative to its largest term if that is large. */
	public static boolean holds(Row row, double[] values, double tolerance) {
		Terms terms = row.terms();
		double size = 1;
		for (int term = 0; term < terms.size(); term++) {
			size = Math.max(size, Math.abs(terms.coefficient(term) * values[terms.variable(term)]));
		}
		return isBetween(terms.valueAt(values), row.lower(), row.upper(), tolerance * size);
	}

	private static boolean isBetween(double value, double lower, double upper, double slack) {
		return Double.isFinite(value) && value >= lower - slack && value <= upper + slack;
	}
}
