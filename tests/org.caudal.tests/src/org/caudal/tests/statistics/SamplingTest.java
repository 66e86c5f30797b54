package org.caudal.tests.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.caudal.statistics.Distances;
import org.caudal.statistics.Distribution;
import org.caudal.statistics.Family;
import org.caudal.statistics.FitTester;
import org.caudal.statistics.GaussianCopula;
import org.caudal.statistics.Sample;
import org.caudal.statistics.TestedFit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Goodness of fit and the copula, against hand calculation and known laws. */
class SamplingTest {
	@Test
	void distancesFollowTheirTextbookFormulas() {
		Distribution normal = Family.NORMAL.with(0, 1);
		Distances distances = Distances
				.between(Sample.of(normal.quantile(0.1), normal.quantile(0.4), normal.quantile(0.7)), normal);
		assertEquals(0.3, distances.ks(), 1e-9);
		assertEquals(-3 - (Math.log(0.1 * 0.3) + 3 * Math.log(0.4 * 0.6) + 5 * Math.log(0.7 * 0.9)) / 3, distances.ad(),
				1e-9);
	}

	/** Tables for known parameters would reject almost none. */
	@ParameterizedTest
	@ValueSource(ints = { 20, 300 })
	void aTrueFamilyIsRejectedAsOftenAsTheLevelSays(int size) {
		Random random = new Random(size);
		FitTester tester = new FitTester(1);
		List<TestedFit> tests = Stream
				.generate(() -> Sample.of(DoubleStream.generate(random::nextGaussian).limit(size).toArray())).limit(400)
				.map(sample -> tester.test(sample, Family.NORMAL.fit(sample).orElseThrow(), () -> false)).toList();
		assertEquals(0.2, tests.stream().filter(test -> test.ksP() < 0.2).count() / 400.0, 0.07);
		assertEquals(0.2, tests.stream().filter(test -> test.adP() < 0.2).count() / 400.0, 0.07);
	}

	@Test
	void aFalseFamilyIsRejected() {
		Sample skewed = Sample.of(new Random(1).doubles(100).map(share -> -Math.log(share)).toArray());
		assertTrue(new FitTester(1).test(skewed, Family.NORMAL.fit(skewed).orElseThrow(), () -> false).adP() < 0.01);
	}

	@Test
	void theCopulaKeepsMarginalsAndCorrelation() {
		Random random = new Random(2);
		double[][] observed = Stream.generate(() -> {
			double common = random.nextGaussian();
			return new double[] { 50 + 5 * common, Math.exp(0.8 * common + 0.6 * random.nextGaussian()), 7 };
		}).limit(1000).toArray(double[][]::new);
		double[][] drawn = new GaussianCopula(observed, DoubleStream.generate(() -> 1).limit(1000).toArray(),
				Optional.of(Family.LOGNORMAL), () -> false).draw(4000, 3, () -> false);
		double[] first = Arrays.stream(drawn).mapToDouble(row -> row[0]).toArray();
		double[] logarithms = Arrays.stream(drawn).mapToDouble(row -> Math.log(row[1])).toArray();
		assertEquals(0.8, new PearsonsCorrelation().correlation(first, logarithms), 0.04);
		assertEquals(50, Sample.of(first).mean(), 0.6);
		assertEquals(1, Sample.of(logarithms).deviation(), 0.08);
		assertTrue(Arrays.stream(drawn).allMatch(row -> row[2] == 7));
	}
}
