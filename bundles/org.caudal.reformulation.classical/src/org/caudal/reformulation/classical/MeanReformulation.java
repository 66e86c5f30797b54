package org.caudal.reformulation.classical;

import java.util.Arrays;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Reformulation;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.Scenarios;
import org.caudal.statistics.Sample;

/** Requires only the mean of each component, which shows what ignoring uncertainty does. */
public final class MeanReformulation implements Reformulation {
	@Override
	public void reformulate(ChanceConstraint constraint, ProgramBuilder program, ReformulationContext context) {
		Scenarios scenarios = constraint.scenarios();
		double[] means = new double[scenarios.dimension()];
		Arrays.setAll(means, j -> Sample.weighted(scenarios.marginal(j), scenarios.weights()).mean());
		FixedLevels.require(means, constraint, program, context);
	}
}
