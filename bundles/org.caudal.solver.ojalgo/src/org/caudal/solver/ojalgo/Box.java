package org.caudal.solver.ojalgo;

import org.caudal.optimization.Program;
import org.caudal.optimization.Variable;

/**
 * Bounds on every variable. The arrays are shared, so change only a {@link #copy()}.
 *
 * @param lower the lower bounds, by variable index
 * @param upper the upper bounds
 */
record Box(double[] lower, double[] upper) {
	static Box of(Program program) {
		return new Box(program.variables().stream().mapToDouble(Variable::lower).toArray(),
				program.variables().stream().mapToDouble(Variable::upper).toArray());
	}

	Box copy() {
		return new Box(lower.clone(), upper.clone());
	}
}
