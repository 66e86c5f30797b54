package org.caudal.reformulation.mixing;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/** The binaries z that say which scenarios a solution gives up, and the row {@code Σ π z ≤ 1 - α}. */
final class MissedScenarios {
	/** Weights are counted in whole units if there are at most this many in all. */
	private static final double MOST_UNITS = 1e5;
	private static final double ROUNDING = 1e-12;

	private final ChanceConstraint constraint;
	private final ProgramBuilder program;
	private final SortedMap<Integer, Variable> variables = new TreeMap<>();

	MissedScenarios(ChanceConstraint constraint, ProgramBuilder program) {
		this.constraint = constraint;
		this.program = program;
	}

	/** The binary of a scenario, made when first needed. */
	Variable variable(int scenario) {
		return variables.computeIfAbsent(scenario, k -> program.binary("missed " + (k + 1)));
	}

	/** Solvers' tolerances are far wider than 1e-9, so the row counts whole units of weight where it can. */
	void limitRisk() {
		double[] weights = constraint.scenarios().weights();
		OptionalDouble common = commonUnit(weights);
		double unit = common.orElse(1 / MOST_UNITS);
		Sum risk = new Sum();
		variables
				.forEach((k, z) -> risk.plus(common.isPresent() ? Math.rint(weights[k] / unit) : weights[k] / unit, z));
		double limit = constraint.allowedRisk() / unit;
		program.atMost("risk", risk, common.isPresent() ? Math.floor(limit) : limit);
	}

	/** The largest weight of which every weight is a multiple. Their sum is 1, so it is 1/n for a whole n. */
	private static OptionalDouble commonUnit(double[] weights) {
		double[] distinct = Arrays.stream(weights).filter(weight -> weight > 0).distinct().toArray();
		int most = (int) Math.max(MOST_UNITS, weights.length);
		for (int units = 1; units <= most; units++) {
			if (allMultiples(distinct, units)) {
				return OptionalDouble.of(1.0 / units);
			}
		}
		return OptionalDouble.empty();
	}

	private static boolean allMultiples(double[] weights, int units) {
		for (double weight : weights) {
			if (Math.abs(weight * units - Math.rint(weight * units)) > ROUNDING * weight * units) {
				return false;
			}
		}
		return true;
	}
}
