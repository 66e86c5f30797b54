package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact methods against brute force over the subsets of scenarios. */
class ExactMethodsTest {
	private static final int PERIODS = 2;

	@ParameterizedTest
	@MethodSource("seeds")
	void equalBruteForce(int seed) throws Exception {
		Random random = new Random(seed * 7919L);
		int markets = 1 + random.nextInt(3);
		int count = 2 + random.nextInt(8);
		int[][] demand = Stream.generate(() -> random.ints(markets * PERIODS, 0, 6).map(step -> 10 * step).toArray())
				.limit(count).toArray(int[][]::new);
		double[] raw = random.doubles(count).map(u -> seed % 3 == 0 ? 1 : seed % 3 == 1 ? Math.floor(4 * u) : u)
				.toArray();
		raw[0] = 1;
		double[] weights = Arrays.stream(raw).map(weight -> weight / Arrays.stream(raw).sum()).toArray();
		// Half the levels sit exactly on the weight of a subset.
		double alpha = Math.min(1, random.nextBoolean() ? Arrays.stream(weights, 0, 1 + random.nextInt(count)).sum()
				: 0.05 + 0.95 * random.nextDouble());
		int[] costs = random.ints(markets * PERIODS, 1, 20).toArray();
		Study study = study(demand, weights, alpha, costs);

		double expected = cheapestCover(demand, weights, alpha, costs);
		for (String method : Fixtures.EXACT_METHODS) {
			for (String solver : Fixtures.SOLVERS) {
				Result result = Fixtures.solve(study, method, solver);
				assertEquals(expected, result.objective(), 1e-6, method + " on " + solver);
				double[] levels = IntStream.range(0, markets)
						.mapToObj(m -> Fixtures.values(result, Quantity.DEMAND_LEVELS_MW, "M" + m))
						.flatMapToDouble(Arrays::stream).toArray();
				assertPrime(levels, demand, weights, alpha);
			}
		}
	}

	static IntStream seeds() {
		return IntStream.range(0, 120);
	}

	/** Two thirds is 0.66666666…, so two scenarios of three miss 0.6666667 by far less than a solver's tolerance. */
	@ParameterizedTest
	@CsvSource({ "0.6666667, 60", "0.6666666, 40" })
	void aLevelJustAboveASubsetNeedsOneScenarioMore(double alpha, double cost) throws Exception {
		int[][] demand = { { 10, 10 }, { 20, 20 }, { 30, 30 } };
		for (double[] weights : new double[][] { { 1 / 3.0, 1 / 3.0, 1 / 3.0 },
				{ 0.33333334, 0.33333333, 0.33333333 } }) {
			for (String method : Fixtures.EXACT_METHODS) {
				for (String solver : Fixtures.SOLVERS) {
					assertEquals(cost, Fixtures.solve(study(demand, weights, alpha, new int[] { 1, 1 }), method, solver)
							.objective(), 1e-6, method + " on " + solver);
				}
			}
		}
	}

	private static void assertPrime(double[] levels, int[][] demand, double[] weights, double alpha) {
		assertTrue(covered(levels, demand, weights) >= alpha - 1e-9);
		for (int j = 0; j < levels.length; j++) {
			double[] lower = levels.clone();
			lower[j] -= 0.5;
			assertTrue(covered(lower, demand, weights) < alpha - 1e-9, "Level " + j + " could drop");
		}
	}

	private static double covered(double[] levels, int[][] demand, double[] weights) {
		return IntStream.range(0, demand.length)
				.filter(k -> IntStream.range(0, levels.length).allMatch(j -> demand[k][j] <= levels[j]))
				.mapToDouble(k -> weights[k]).sum();
	}

	private static double cheapestCover(int[][] demand, double[] weights, double alpha, int[] costs) {
		return IntStream.range(1, 1 << demand.length).mapToObj(mask -> BitSet.valueOf(new long[] { mask }))
				.filter(subset -> subset.stream().mapToDouble(k -> weights[k]).sum() >= alpha - 1e-9)
				.mapToDouble(subset -> IntStream.range(0, costs.length)
						.map(j -> costs[j] * subset.stream().map(k -> demand[k][j]).max().orElseThrow()).sum())
				.min().orElseThrow();
	}

	private static Study study(int[][] demand, double[] weights, double alpha, int[] costs) throws Exception {
		StringBuilder markets = new StringBuilder("[markets]\nname\n");
		StringBuilder plants = new StringBuilder("[renewables]\nname,market,max_mw,variable_cost_per_mwh\n");
		StringBuilder rows = new StringBuilder("[demand]\nscenario,market,probability,a,b\n");
		StringBuilder[] series = { new StringBuilder("[series]\nperiod"), new StringBuilder("\na"),
				new StringBuilder("\nb") };
		for (int m = 0; m < costs.length / PERIODS; m++) {
			markets.append("M" + m + "\n");
			plants.append("G" + m + ",M" + m + ",100," + costs[2 * m] + "\n");
			series[0].append(",G" + m + ".variable_cost_per_mwh");
			series[1].append(",");
			series[2].append("," + costs[2 * m + 1]);
			for (int k = 0; k < demand.length; k++) {
				rows.append("s" + k + ",M" + m + "," + weights[k] + "," + demand[k][2 * m] + "," + demand[k][2 * m + 1]
						+ "\n");
			}
		}
		return Fixtures.parse(
				"[study]\nsetting,value\nobjective,cost\nreliability," + alpha + "\n[periods]\nperiod,hours\na,1\nb,1\n"
						+ markets + plants + rows + String.join("", series));
	}
}
