package org.caudal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * Draws scenarios whose components follow fitted distributions, and whose normal scores are correlated as those of the
 * observed scenarios are. It works with fewer scenarios than components.
 */
public final class GaussianCopula {
	/** With fewer scenarios than this, a fit says nothing. */
	public static final int FEWEST_SCENARIOS = 5;
	private static final Distribution STANDARD = Family.NORMAL.with(0, 1);
	private static final double SMALLEST_TAIL = 1e-12;

	private final List<DoubleUnaryOperator> quantiles = new ArrayList<>();
	/** Its transpose times itself is the correlation matrix. */
	private final double[][] factor;

	/**
	 * Fits each component with a family, or with its best one where none is named or that one cannot be fitted.
	 *
	 * @param scenarios a row for each scenario
	 * @param weights one for each scenario
	 */
	public GaussianCopula(double[][] scenarios, double[] weights, Optional<Family> family, BooleanSupplier cancelled) {
		int dimension = scenarios[0].length;
		RealMatrix scores = new Array2DRowRealMatrix(scenarios.length, dimension);
		for (int j = 0; j < dimension; j++) {
			Cancellation.check(cancelled);
			int component = j;
			double[] values = Arrays.stream(scenarios).mapToDouble(row -> row[component]).toArray();
			Sample sample = Sample.weighted(values, weights);
			quantiles.add(quantileFunction(sample, family));
			scores.setColumn(j, sample.isConstant() ? new double[values.length] : unitScores(values, weights, sample));
		}
		factor = Arrays.copyOf(new QRDecomposition(scores).getR().getData(), Math.min(scenarios.length, dimension));
	}

	/** New scenarios. A seed always gives the same ones, and a longer draw begins with the shorter. */
	public double[][] draw(int count, long seed, BooleanSupplier cancelled) {
		RandomGenerator random = new Well19937c(seed);
		double[][] drawn = new double[count][quantiles.size()];
		for (double[] scenario : drawn) {
			Cancellation.check(cancelled);
			for (double[] row : factor) {
				double noise = random.nextGaussian();
				Arrays.setAll(scenario, j -> scenario[j] + noise * row[j]);
			}
			Arrays.setAll(scenario, j -> quantiles.get(j).applyAsDouble(
					Math.max(SMALLEST_TAIL, Math.min(1 - SMALLEST_TAIL, STANDARD.probability(scenario[j])))));
		}
		return drawn;
	}

	/** A component that was never negative does not become so. */
	private static DoubleUnaryOperator quantileFunction(Sample sample, Optional<Family> family) {
		double floor = sample.min() >= 0 ? 0 : Double.NEGATIVE_INFINITY;
		return family.flatMap(chosen -> chosen.fit(sample)).or(() -> Fit.ranked(sample).stream().findFirst())
				.<DoubleUnaryOperator>map(fit -> share -> Math.max(floor, fit.distribution().quantile(share)))
				.orElse(share -> sample.max());
	}

	/** Normal scores of the mid-ranks, centred and weighted so that the column has length 1. */
	private static double[] unitScores(double[] values, double[] weights, Sample sample) {
		Map<Double, Double> below = new HashMap<>();
		Map<Double, Double> upTo = new HashMap<>();
		double total = 0;
		for (int rank = 0; rank < sample.size(); rank++) {
			below.putIfAbsent(sample.value(rank) + 0.0, total);
			total += sample.weight(rank);
			upTo.put(sample.value(rank) + 0.0, total);
		}
		DoubleUnaryOperator score = value -> STANDARD
				.quantile(Math.min(1 - SMALLEST_TAIL, (below.get(value + 0.0) + upTo.get(value + 0.0)) / 2));
		Sample scored = sample.map(score);
		double mean = scored.mean();
		double length = scored.deviation() * Math.sqrt(Arrays.stream(weights).sum());
		return IntStream.range(0, values.length).mapToDouble(
				k -> weights[k] == 0 ? 0 : Math.sqrt(weights[k]) * (score.applyAsDouble(values[k]) - mean) / length)
				.toArray();
	}
}
