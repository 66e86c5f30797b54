package org.caudal.optimization.chance;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/**
 * Rules out a set of missed scenarios that weighs too much. A solver's tolerance is wider than that of probabilities,
 * so it can accept such a set when the weight is over the limit by a hair.
 */
public final class CoverCut {
	private CoverCut() {
	}

	/** If the supply misses the constraint, requires one of the scenarios that it misses, and returns true. */
	public static boolean addIfMissed(ChanceConstraint constraint, double[] supply, ProgramBuilder program) {
		Scenarios scenarios = constraint.scenarios();
		if (1 - scenarios.probabilityWithin(supply) <= constraint.allowedRisk()) {
			return false;
		}
		// Some scenario is always covered, so supply is never below the least of them.
		double[] floor = IntStream.range(0, supply.length)
				.mapToDouble(j -> Arrays.stream(scenarios.marginal(j)).min().orElseThrow()).toArray();
		Sum regained = new Sum();
		for (int k = 0; k < scenarios.count(); k++) {
			if (scenarios.weight(k) > 0 && !scenarios.isWithin(k, supply)) {
				Variable covered = program.binary("regained " + (k + 1));
				regained.plus(covered);
				for (int j = 0; j < supply.length; j++) {
					program.atLeast("regain " + (k + 1),
							constraint.supply(j).minus(scenarios.value(k, j) - floor[j], covered), floor[j]);
				}
			}
		}
		program.atLeast("regain one", regained, 1);
		return true;
	}
}
