package org.caudal.statistics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Outcomes of several independent distributions, put together so that each keeps its own probabilities exactly.
 *
 * @param outcomes for each combination, the index of its outcome in each distribution
 * @param weights the combinations' probabilities, on any scale
 * @param complete whether every combination is there, so that nothing is left to chance
 */
public record Pairing(List<int[]> outcomes, double[] weights, boolean complete) {
	/** Less of a slot than this is rounding. */
	private static final double SLIVER = 1e-9;

	/**
	 * Every combination if there are at most so many; otherwise about so many at random, and no fewer than the largest
	 * distribution has. Each distribution is given by probabilities that add up to 1.
	 */
	public static Pairing of(List<double[]> distributions, int count, long seed) {
		int slots = slots(distributions, count);
		double combinations = distributions.stream().mapToDouble(each -> each.length).reduce(1, (a, b) -> a * b);
		return combinations <= slots ? product(distributions, (int) combinations) : random(distributions, slots, seed);
	}

	/** Outcomes drawn one by one by their weights, as indices. */
	public static int[] draws(double[] weights, int count, long seed) {
		EnumeratedIntegerDistribution outcomes = new EnumeratedIntegerDistribution(new Well19937c(seed),
				MathArrays.natural(weights.length), weights);
		return outcomes.sample(count);
	}

	/** A common multiple of the sizes if one is near, since equally likely outcomes then stay so. */
	private static int slots(List<double[]> distributions, int count) {
		int largest = distributions.stream().mapToInt(each -> each.length).max().orElseThrow();
		long near = 2L * Math.max(count, largest);
		long common = distributions.stream().mapToLong(each -> each.length).reduce(1,
				(a, b) -> a > near ? a : ArithmeticUtils.lcm(a, b));
		long unit = common <= near ? common : largest;
		return (int) ((count + unit - 1) / unit * unit);
	}

	private static Pairing product(List<double[]> distributions, int combinations) {
		List<int[]> outcomes = new ArrayList<>();
		double[] weights = new double[combinations];
		for (int k = 0; k < combinations; k++) {
			int[] outcome = new int[distributions.size()];
			int rest = k;
			weights[k] = 1;
			for (int d = outcome.length - 1; d >= 0; d--) {
				outcome[d] = rest % distributions.get(d).length;
				rest /= distributions.get(d).length;
				weights[k] *= distributions.get(d)[outcome[d]];
			}
			outcomes.add(outcome);
		}
		return new Pairing(outcomes, weights, true);
	}

	/** Each distribution is cut into slots of equal probability, and its slots are shuffled against the others'. */
	private static Pairing random(List<double[]> distributions, int slots, long seed) {
		RandomGenerator seeds = new Well19937c(seed);
		List<Strip> strips = distributions.stream().map(each -> Strip.of(each, slots, seeds)).toList();
		List<int[]> outcomes = new ArrayList<>();
		DoubleStream.Builder weights = DoubleStream.builder();
		for (int slot = 0; slot < slots; slot++) {
			int index = slot;
			for (double used = 0; used < 1;) {
				double from = used;
				double end = strips.stream().mapToDouble(strip -> strip.end(index, from)).min().orElseThrow();
				used = end > 1 - SLIVER ? 1 : end;
				outcomes.add(strips.stream().mapToInt(strip -> strip.outcome(index, from)).toArray());
				weights.add(used - from);
			}
		}
		return new Pairing(outcomes, weights.build().toArray(), false);
	}

	/** A distribution's outcomes laid end to end, by where each ends; and where each slot begins. */
	private record Strip(NavigableMap<Double, Integer> ends, int[] starts) {
		static Strip of(double[] probabilities, int slots, RandomGenerator seeds) {
			NavigableMap<Double, Integer> ends = new TreeMap<>();
			BigDecimal end = BigDecimal.ZERO;
			for (int outcome : Shuffle.of(probabilities.length, seeds.nextLong())) {
				end = end.add(BigDecimal.valueOf(probabilities[outcome] * slots));
				ends.putIfAbsent(end.doubleValue(), outcome);
			}
			ends.put((double) slots + 1, ends.pollLastEntry().getValue());
			return new Strip(ends, Shuffle.of(slots, seeds.nextLong()));
		}

		int outcome(int slot, double from) {
			return ends.higherEntry(starts[slot] + from + SLIVER).getValue();
		}

		double end(int slot, double from) {
			return ends.higherKey(starts[slot] + from + SLIVER) - starts[slot];
		}
	}
}
