package org.caudal.tests.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.caudal.statistics.Distribution;
import org.caudal.statistics.Family;
import org.caudal.statistics.Fit;
import org.caudal.statistics.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Maximum likelihood, for every family. */
class FitTest {
	private static Distribution truth(Family family, double scale) {
		return switch (family) {
		case LOGNORMAL -> family.with(Math.log(scale), 0.6);
		case WEIBULL, GAMMA -> family.with(2.5, scale);
		case GEV -> family.with(10 * scale, scale, 0.25);
		default -> family.with(10 * scale, scale);
		};
	}

	private static double[] evenQuantiles(Distribution distribution, int count) {
		return IntStream.range(0, count).mapToDouble(i -> distribution.quantile((i + 0.5) / count)).toArray();
	}

	@ParameterizedTest
	@EnumSource(Family.class)
	void recoversItsFamilyAndParametersAtAnyScale(Family family) {
		for (double scale : new double[] { 1e-3, 2e9 }) {
			Distribution truth = truth(family, scale);
			Sample sample = Sample.of(evenQuantiles(truth, 3000));
			Distribution best = Fit.ranked(sample).get(0).distribution();
			assertEquals(family, best.family());
			for (int i = 0; i < truth.parameters().length; i++) {
				assertEquals(truth.parameters()[i], best.parameters()[i], 0.01 * Math.abs(truth.parameters()[i]));
			}
			assertEquals(sample.mean(), truth.mean(), 0.002 * sample.mean());
		}
	}

	@ParameterizedTest
	@EnumSource(Family.class)
	void noNearbyParametersAreMoreLikely(Family family) {
		for (int seed = 0; seed < 20; seed++) {
			Random random = new Random(seed);
			Sample sample = Sample.weighted(random.doubles(40).map(truth(family, 50)::quantile).toArray(),
					random.doubles(40).toArray());
			Distribution fitted = family.fit(sample).orElseThrow().distribution();
			for (int move = 0; move < 2 * fitted.parameters().length; move++) {
				double[] nearby = fitted.parameters();
				nearby[move / 2] *= move % 2 == 0 ? 1.001 : 0.999;
				assertTrue(sample.meanOf(family.with(nearby)::logDensity) <= sample.meanOf(fitted::logDensity) + 1e-10,
						"seed " + seed);
			}
		}
	}

	@ParameterizedTest
	@EnumSource(Family.class)
	void theDensityIsTheSlopeOfTheDistribution(Family family) {
		Distribution law = truth(family, 3);
		for (double value : evenQuantiles(law, 6)) {
			assertEquals((law.probability(value + 1e-5) - law.probability(value - 1e-5)) / 2e-5,
					Math.exp(law.logDensity(value)), 1e-7);
		}
	}

	@Test
	void theMeanOfGumbelIsNotItsLocation() {
		assertEquals(100 + 20 * 0.5772156649, Family.GUMBEL.with(100, 20).mean(), 1e-8);
	}

	@Test
	void nearlyConstantValuesGiveNearlyThatValue() {
		List<Fit> fits = Fit.ranked(Sample.of(IntStream.range(0, 12).mapToDouble(i -> 1e6 + i * 1e-3).toArray()));
		assertFalse(fits.isEmpty());
		fits.forEach(
				fit -> assertEquals(1e6, fit.distribution().quantile(0.9), 0.02, fit.distribution().family().id()));
	}
}
