package org.caudal.reformulation.classical;

import java.util.List;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Reformulation;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.ReformulationException;

/** Fits a distribution to each component and requires its α-quantile. That holds each at α, not all at once. */
public final class ClassicalReformulation implements Reformulation {
	@Override
	public void reformulate(ChanceConstraint constraint, ProgramBuilder program, ReformulationContext context)
			throws ReformulationException {
		List<Marginal> marginals = Marginal.fitAll(constraint, context);
		double[] levels = new double[marginals.size()];
		for (int j = 0; j < levels.length; j++) {
			levels[j] = marginals.get(j).quantile(constraint.level());
		}
		FixedLevels.require(levels, constraint, program, context);
	}
}
