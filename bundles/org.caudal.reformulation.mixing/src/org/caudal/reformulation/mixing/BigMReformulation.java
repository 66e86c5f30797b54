package org.caudal.reformulation.mixing;

import java.util.Arrays;
import java.util.concurrent.CancellationException;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Reformulation;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.Scenarios;

/** The textbook form: a binary for each scenario, which switches off that scenario's row for every component. */
public final class BigMReformulation implements Reformulation {
	@Override
	public void reformulate(ChanceConstraint constraint, ProgramBuilder program, ReformulationContext context) {
		Scenarios scenarios = constraint.scenarios();
		MissedScenarios missed = new MissedScenarios(constraint, program);
		for (int j = 0; j < scenarios.dimension(); j++) {
			if (context.isCancelled()) {
				throw new CancellationException();
			}
			// Some scenario is always covered, so supply is never below the least of them.
			double floor = Math.min(0, Arrays.stream(scenarios.marginal(j)).min().orElseThrow());
			for (int k = 0; k < scenarios.count(); k++) {
				double value = scenarios.value(k, j);
				program.atLeast("cover " + constraint.components().get(j).name() + " " + (k + 1),
						constraint.supply(j).plus(value - floor, missed.variable(k)), value);
			}
		}
		missed.limitRisk();
	}
}
