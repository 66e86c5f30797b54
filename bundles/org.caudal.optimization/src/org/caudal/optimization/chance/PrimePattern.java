package org.caudal.optimization.chance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Scenarios;

/** Finds levels that are jointly reliable enough, and of which none can drop to its next cut point. */
public final class PrimePattern {
	private PrimePattern() {
	}

	/** A prime pattern at or below the given supply; empty if that supply misses the constraint. */
	public static Optional<double[]> within(ChanceConstraint constraint, double[] supply) {
		Scenarios scenarios = constraint.scenarios();
		boolean[] missed = new boolean[scenarios.count()];
		double risk = 0;
		for (int k = 0; k < missed.length; k++) {
			missed[k] = !scenarios.isWithin(k, supply);
			risk += missed[k] ? scenarios.weight(k) : 0;
		}
		if (risk > constraint.allowedRisk()) {
			return Optional.empty();
		}
		List<CutPoints> cutPoints = CutPoints.of(constraint);
		double[] levels = new double[supply.length];
		// One pass is enough: lowering later components never makes room for an earlier one.
		for (int j = 0; j < levels.length; j++) {
			CutPoints cuts = cutPoints.get(j);
			int rank = 0;
			for (; rank + 1 < cuts.count(); rank++) {
				int[] lost = Arrays.stream(cuts.scenariosAt(rank)).filter(k -> !missed[k]).toArray();
				double added = Arrays.stream(lost).mapToDouble(scenarios::weight).sum();
				if (risk + added > constraint.allowedRisk()) {
					break;
				}
				risk += added;
				Arrays.stream(lost).forEach(k -> missed[k] = true);
			}
			levels[j] = cuts.value(rank);
		}
		return Optional.of(levels);
	}
}
