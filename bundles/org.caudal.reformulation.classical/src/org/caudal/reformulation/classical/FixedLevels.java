package org.caudal.reformulation.classical;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.ReformulationContext;

/** The rows {@code a_j·x ≥ level_j}, for methods that settle the levels before the solve. */
final class FixedLevels {
	private FixedLevels() {
	}

	static void require(double[] levels, ChanceConstraint constraint, ProgramBuilder program,
			ReformulationContext context) {
		for (int j = 0; j < levels.length; j++) {
			program.atLeast("cover " + constraint.components().get(j).name(), constraint.supply(j), levels[j]);
		}
		context.reportLevels(solution -> levels.clone());
	}
}
