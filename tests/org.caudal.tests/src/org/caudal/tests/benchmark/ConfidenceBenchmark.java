package org.caudal.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

import org.caudal.model.Study;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.caudal.statistics.Binomial;
import org.caudal.tests.planning.CorrelatedDemand;
import org.caudal.tests.planning.UncertainRiver;
import org.junit.jupiter.api.Test;

/**
 * How often a plan made to a confidence holds on fresh demand, inflows and outages. Run it with
 * {@code ./check -Dtest=ConfidenceBenchmark}.
 */
class ConfidenceBenchmark {
	private static final int FRESH_YEARS = 10_000;

	/** Draws a study by a seed. */
	private interface Source {
		Study study(int seed) throws Exception;
	}

	@Test
	void demand() throws Exception {
		assertTrue(simulate("demand", 400, SolveOptions.DEFAULT, seed -> CorrelatedDemand.study(200, seed),
				CorrelatedDemand::cover) < 0.92);
	}

	@Test
	void inflows() throws Exception {
		assertTrue(simulate("inflows", 200, SolveOptions.DEFAULT.withGap(0.01),
				seed -> UncertainRiver.study(200, seed, false), UncertainRiver.cover(FRESH_YEARS, false)) < 0.95);
	}

	/** Any first plan will do for a confidence, and to prove the best under outages takes long. */
	@Test
	void inflowsAndOutages() throws Exception {
		assertTrue(simulate("inflows and outages", 40, SolveOptions.DEFAULT.withGap(10),
				seed -> UncertainRiver.study(200, seed, true), UncertainRiver.cover(FRESH_YEARS, true)) < 0.98);
	}

	/** Returns the mean cover of the assured plans, which shows whether they are safe only by covering everything. */
	private static double simulate(String what, int plans, SolveOptions options, Source source,
			ToDoubleFunction<Result> cover) throws Exception {
		double[] plain = new double[plans];
		double[] assured = new double[plans];
		for (int seed = 0; seed < plans; seed++) {
			Study study = source.study(seed);
			plain[seed] = cover.applyAsDouble(new Planner(study).solveForTotals(options, SolveMonitor.NONE));
			study.getSettings().setConfidence(0.95);
			assured[seed] = cover.applyAsDouble(new Planner(study).solveForTotals(options, SolveMonitor.NONE));
		}
		print("no confidence", what, plain);
		print("confidence 0.95", what, assured);
		assertTrue(Binomial.interval(holding(assured), plans, 0.99).high() >= 0.95);
		return Arrays.stream(assured).average().orElseThrow();
	}

	private static long holding(double[] covers) {
		return Arrays.stream(covers).filter(cover -> cover >= 0.8).count();
	}

	private static void print(String label, String what, double[] covers) {
		System.out.printf(Locale.ROOT, "%s: %d of %d plans cover 80%% of fresh %s; mean cover %.3f%n", label,
				holding(covers), covers.length, what, Arrays.stream(covers).average().orElseThrow());
	}
}
