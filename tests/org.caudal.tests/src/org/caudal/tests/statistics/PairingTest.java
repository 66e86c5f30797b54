package org.caudal.tests.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.util.MathArrays;
import org.caudal.statistics.Pairing;
import org.junit.jupiter.api.Test;

/** Joined distributions keep their own probabilities, and say nothing of each other. */
class PairingTest {
	private static double[] equal(int count) {
		return DoubleStream.generate(() -> 1.0 / count).limit(count).toArray();
	}

	private static double probability(Pairing pairing, Predicate<int[]> event) {
		return IntStream.range(0, pairing.weights().length).filter(k -> event.test(pairing.outcomes().get(k)))
				.mapToDouble(k -> pairing.weights()[k]).sum() / Arrays.stream(pairing.weights()).sum();
	}

	@Test
	void fewCombinationsAreAllThere() {
		Pairing pairing = Pairing.of(List.of(new double[] { 0.25, 0.75 }, new double[] { 0.1, 0.9 }), 1000, 1);
		assertTrue(pairing.complete());
		assertArrayEquals(new double[] { 0.025, 0.225, 0.075, 0.675 }, pairing.weights(), 1e-15);
		assertArrayEquals(new int[] { 1, 0 }, pairing.outcomes().get(2));
	}

	@Test
	void equallyLikelyOutcomesStaySoWhereTheirNumbersAllow() {
		Pairing pairing = Pairing.of(List.of(equal(30), equal(500)), 1000, 1);
		assertFalse(pairing.complete());
		assertEquals(1500, pairing.weights().length);
		assertEquals(1, Arrays.stream(pairing.weights()).distinct().count());
	}

	@Test
	void anyWeightsAreKeptExactlyAndComeOutIndependent() {
		Random random = new Random(3);
		for (int trial = 0; trial < 12; trial++) {
			List<double[]> all = IntStream.range(0, 2 + trial % 2).mapToObj(d -> MathArrays.normalizeArray(
					random.doubles(40 + random.nextInt(200)).map(each -> each * each * each).toArray(), 1)).toList();
			Pairing pairing = Pairing.of(all, 1000, trial);
			double total = Arrays.stream(pairing.weights()).sum();
			for (int d = 0; d < all.size(); d++) {
				double[] kept = new double[all.get(d).length];
				for (int k = 0; k < pairing.weights().length; k++) {
					kept[pairing.outcomes().get(k)[d]] += pairing.weights()[k] / total;
				}
				assertArrayEquals(all.get(d), kept, 1e-11);
			}
			Predicate<int[]> first = outcome -> outcome[0] < all.get(0).length / 2;
			Predicate<int[]> second = outcome -> outcome[1] < all.get(1).length / 2;
			assertEquals(probability(pairing, first) * probability(pairing, second),
					probability(pairing, first.and(second)), 0.03);
		}
	}
}
