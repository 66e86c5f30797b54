package org.caudal.tests.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.statistics.PeriodicAutoregression;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A large sample has the statistics of what it was fitted to, as Commons Math measures them. */
class AutoregressionTest {
	private static final int COUNT = 20_000;

	private static double[][] draw(double[][] observed, int periods, int count) {
		return new PeriodicAutoregression(observed, Arrays.stream(observed).mapToDouble(row -> 1).toArray(), periods,
				series -> false, () -> false).draw(count, 1, () -> false);
	}

	private static double[] column(double[][] rows, int index) {
		return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
	}

	private static double correlation(double[][] rows, int first, int second) {
		return new PearsonsCorrelation().correlation(column(rows, first), column(rows, second));
	}

	private static void assertAlike(double[][] observed, double[][] drawn, int periods, double tolerance) {
		for (int i = 0; i < observed[0].length; i++) {
			double deviation = Math.sqrt(StatUtils.populationVariance(column(observed, i)));
			assertEquals(StatUtils.mean(column(observed, i)), StatUtils.mean(column(drawn, i)), 0.03 * deviation);
			assertEquals(deviation, Math.sqrt(StatUtils.variance(column(drawn, i))), 0.06 * deviation);
			for (int j = i % periods; j < i; j += periods) {
				assertEquals(correlation(observed, i, j), correlation(drawn, i, j), tolerance, i + " with " + j);
			}
			if (i % periods > 0) {
				assertEquals(correlation(observed, i, i - 1), correlation(drawn, i, i - 1), tolerance, "lag of " + i);
			}
		}
	}

	@Test
	void keepsTheStatisticsOfRealRiversAndPrices() throws Exception {
		Study study = StudyFiles.read(Project.study("nare-chain")).study();
		double[][] inflows = ScenarioTable.of(study, DataKind.INFLOW).orElseThrow().values();
		double[][] prices = ScenarioTable.of(study, DataKind.PRICES).orElseThrow().values();
		double[][] observed = IntStream.range(0, prices.length).mapToObj(k -> DoubleStream
				.concat(Arrays.stream(inflows[k]), Arrays.stream(prices[k])).toArray()).toArray(double[][]::new);
		double[][] drawn = draw(observed, 12, COUNT);
		assertAlike(observed, drawn, 12, 0.05);
		assertTrue(Arrays.stream(drawn).flatMapToDouble(Arrays::stream).allMatch(value -> value > 0));
	}

	/** The last has more series than years, and so singular correlations. */
	@ParameterizedTest
	@ValueSource(ints = { 1, 3, 14 })
	void keepsThoseOfMadeUpSeriesSomeOfWhichGoNegative(int series) {
		Random random = new Random(series);
		double[][] observed = new double[12][series * 4];
		for (double[] year : observed) {
			double weather = random.nextGaussian();
			Arrays.setAll(year, i -> i / 4 % 3 == 2 ? 5 * random.nextGaussian() - 4 * weather
					: (10 + i) * Math.exp(0.3 * weather + 0.2 * random.nextGaussian()));
		}
		assertAlike(observed, draw(observed, 4, COUNT), 4, 0.06);
	}

	@Test
	void aConstantStaysSoAndTwinsMoveAsOne() {
		double[][] observed = { { 1, 0, 2, 0 }, { 2, 0, 4, 0 }, { 4, 0, 8, 0 }, { 3, 0, 6, 0 }, { 9, 0, 18, 0 } };
		for (double[] row : draw(observed, 2, 100)) {
			assertArrayEquals(new double[] { row[0], 0, 2 * row[0], 0 }, row, 1e-5 * row[0]);
		}
	}

	@Test
	void followsTheWeightsAndKeepsAFlowAboveZero() {
		double[] drawn = column(new PeriodicAutoregression(new double[][] { { -1 }, { 11 } }, new double[] { 1, 3 }, 1,
				series -> true, () -> false).draw(COUNT, 1, () -> false), 0);
		assertEquals(8, StatUtils.mean(drawn), 0.1);
		assertEquals(27, StatUtils.variance(drawn), 2);
		assertTrue(StatUtils.min(drawn) > 0);
	}

	@Test
	void repeatsItselfAndCanBeCancelled() {
		double[][] observed = { { 1, 2 }, { 2, 5 }, { 4, 3 } };
		assertArrayEquals(draw(observed, 2, 5), Arrays.copyOf(draw(observed, 2, 9), 5));
		assertThrows(CancellationException.class,
				() -> new PeriodicAutoregression(observed, new double[] { 1, 1, 1 }, 2, series -> true, () -> true));
	}
}
