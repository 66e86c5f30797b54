package org.caudal.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;

import org.caudal.model.Study;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.caudal.statistics.Binomial;
import org.caudal.tests.planning.CorrelatedDemand;
import org.junit.jupiter.api.Test;

/**
 * How often a plan made to a confidence holds on fresh demand. Run it with {@code ./check -Dtest=ConfidenceBenchmark}.
 */
class ConfidenceBenchmark {
	private static final int PLANS = 400;

	@Test
	void simulate() throws Exception {
		double[] plain = new double[PLANS];
		double[] assured = new double[PLANS];
		for (int seed = 0; seed < PLANS; seed++) {
			Study study = CorrelatedDemand.study(200, seed);
			plain[seed] = CorrelatedDemand.cover(solve(study));
			study.getSettings().setConfidence(0.95);
			assured[seed] = CorrelatedDemand.cover(solve(study));
		}
		print("no confidence", plain);
		print("confidence 0.95", assured);
		assertTrue(Binomial.interval(holding(assured), PLANS, 0.99).high() >= 0.95);
		assertTrue(Arrays.stream(assured).average().orElseThrow() < 0.92);
	}

	private static Result solve(Study study) throws PlanningException {
		return new Planner(study).solveForTotals(SolveOptions.DEFAULT, SolveMonitor.NONE);
	}

	private static long holding(double[] covers) {
		return Arrays.stream(covers).filter(cover -> cover >= 0.8).count();
	}

	private static void print(String label, double[] covers) {
		System.out.printf(Locale.ROOT, "%s: %d of %d plans cover 80%% of fresh demand; mean cover %.3f%n", label,
				holding(covers), PLANS, Arrays.stream(covers).average().orElseThrow());
	}
}
