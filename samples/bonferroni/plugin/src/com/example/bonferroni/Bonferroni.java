package com.example.bonferroni;

import java.util.Comparator;
import java.util.stream.IntStream;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Reformulation;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.Scenarios;

/** Lets each of J components miss (1 - α) / J of the scenarios. By Boole's inequality, together they meet α. */
public final class Bonferroni implements Reformulation {
	@Override
	public void reformulate(ChanceConstraint constraint, ProgramBuilder program, ReformulationContext context) {
		double[] levels = new double[constraint.components().size()];
		for (int j = 0; j < levels.length; j++) {
			levels[j] = level(constraint.scenarios(), j, constraint.allowedRisk() / levels.length);
			program.atLeast("cover " + constraint.components().get(j).name(), constraint.supply(j), levels[j]);
		}
		context.reportLevels(solution -> levels.clone());
	}

	/** The least value that a component exceeds with a probability of no more than the risk. */
	private static double level(Scenarios scenarios, int component, double risk) {
		double missed = 0;
		double level = Double.NaN;
		for (int k : IntStream.range(0, scenarios.count()).boxed()
				.sorted(Comparator.comparingDouble(each -> -scenarios.value(each, component))).toList()) {
			if (missed <= risk) {
				level = scenarios.value(k, component);
			}
			missed += scenarios.weight(k);
		}
		return level;
	}
}
