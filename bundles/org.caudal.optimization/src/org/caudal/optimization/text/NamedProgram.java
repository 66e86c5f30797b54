package org.caudal.optimization.text;

import java.util.ArrayList;
import java.util.List;

import org.caudal.optimization.Program;
import org.caudal.optimization.Variable;

/**
 * A program with the names that it has in a file. Readers disagree on the sign of a constant in the objective, and
 * some take none, so it is the cost of an extra last column that is fixed at 1.
 */
final class NamedProgram {
	static final String OBJECTIVE = "objective";

	private final SafeNames names = new SafeNames();
	private final List<Variable> columns = new ArrayList<>();
	private final double[] costs;

	NamedProgram(Program program) {
		names.claim(OBJECTIVE);
		for (Variable variable : program.variables()) {
			columns.add(new Variable(variable.index(), names.claim(variable.name()), variable.lower(), variable.upper(),
					variable.integer()));
		}
		int last = columns.size();
		costs = program.objective().dense(last + 1);
		if (program.constant() != 0 || columns.isEmpty()) {
			columns.add(new Variable(last, names.claim("objective constant"), 1, 1, false));
			costs[last] = program.constant();
		}
	}

	List<Variable> columns() {
		return columns;
	}

	double cost(Variable column) {
		return costs[column.index()];
	}

	String rowName(String label) {
		return names.claim(label);
	}

	static String number(double value) {
		return value == Math.rint(value) && Math.abs(value) < 1e15 ? Long.toString((long) value)
				: Double.toString(value);
	}
}
