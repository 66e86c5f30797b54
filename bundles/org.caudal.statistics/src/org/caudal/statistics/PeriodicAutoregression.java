package org.caudal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/**
 * Draws paths of several series, each period from the one before. The values keep each period's mean and spread, their
 * correlations within the period, and those with the period before.
 * <p>
 * A value is a {@link Marginal} of a normal score, and the scores follow a vector autoregression of order one with
 * coefficients for each period. Their correlations are those that give the observed ones among the values.
 */
public final class PeriodicAutoregression {
	private final int series;
	private final int periods;
	private final List<Transition> transitions = new ArrayList<>();

	/** Uncorrelated factors become memory × themselves + noise × new draws, and the scores are mixture × factors. */
	private record Transition(RealMatrix memory, RealMatrix noise, RealMatrix mixture, List<Marginal> marginals) {
	}

	/** One series in one period; its anomalies are weighted so that a dot product is a correlation. */
	private record Component(Marginal marginal, RealVector anomalies) {
	}

	/**
	 * Fits the observed scenarios.
	 *
	 * @param scenarios a row for each scenario: the first series' periods, then the next one's
	 * @param weights one for each scenario, on any scale
	 * @param periods how many each series has
	 * @param isFlow which series, by index, stay above 0 even where a few observations did not
	 */
	public PeriodicAutoregression(double[][] scenarios, double[] weights, int periods, IntPredicate isFlow,
			BooleanSupplier cancelled) {
		this.periods = periods;
		series = scenarios[0].length / periods;
		List<Component> before = List.of();
		for (int t = 0; t < periods; t++) {
			Cancellation.check(cancelled);
			int period = t;
			List<Component> now = IntStream.range(0, series)
					.mapToObj(i -> component(scenarios, weights, i * periods + period, isFlow.test(i))).toList();
			RealMatrix memory = before.isEmpty() ? MatrixUtils.createRealMatrix(series, series) : memory(before, now);
			transitions.add(new Transition(memory,
					Correlations.root(
							MatrixUtils.createRealIdentityMatrix(series).subtract(memory.multiply(memory.transpose()))),
					Correlations.root(Correlations.repaired(scoreCorrelations(now), Integer::equals)),
					now.stream().map(Component::marginal).toList()));
			before = now;
		}
	}

	/** New, independent scenarios. A seed always gives the same ones, and a longer draw begins with the shorter. */
	public double[][] draw(int count, long seed, BooleanSupplier cancelled) {
		RandomGenerator random = new Well19937c(seed);
		double[][] drawn = new double[count][series * periods];
		double[] draws = new double[series];
		for (double[] scenario : drawn) {
			Cancellation.check(cancelled);
			double[] factors = new double[series];
			for (int t = 0; t < periods; t++) {
				Transition step = transitions.get(t);
				Arrays.setAll(draws, i -> random.nextGaussian());
				factors = MathArrays.ebeAdd(step.memory.operate(factors), step.noise.operate(draws));
				double[] scores = step.mixture.operate(factors);
				for (int i = 0; i < series; i++) {
					scenario[i * periods + t] = step.marginals.get(i).value(scores[i]);
				}
			}
		}
		return drawn;
	}

	private static Component component(double[][] scenarios, double[] weights, int index, boolean isFlow) {
		double[] values = Arrays.stream(scenarios).mapToDouble(row -> row[index]).toArray();
		Marginal marginal = Marginal.of(Sample.weighted(values, weights), isFlow);
		double total = Arrays.stream(weights).sum();
		Arrays.setAll(values, k -> Math.sqrt(weights[k] / total) * marginal.standardised(values[k]));
		return new Component(marginal, new ArrayRealVector(values, false));
	}

	/** Where not all can be had, a series' correlations with the others' period before give way. */
	private RealMatrix memory(List<Component> before, List<Component> now) {
		RealMatrix both = Correlations.root(
				Correlations.repaired(scoreCorrelations(Stream.concat(before.stream(), now.stream()).toList()),
						(i, j) -> i / series == j / series || i % series == j % series));
		int last = 2 * series - 1;
		return Correlations.rotation(both.getSubMatrix(series, last, 0, last))
				.multiply(Correlations.rotation(both.getSubMatrix(0, series - 1, 0, last)).transpose());
	}

	private static RealMatrix scoreCorrelations(List<Component> components) {
		return Correlations.matrix(components.size(), (i, j) -> {
			Component first = components.get(Math.min(i, j));
			Component second = components.get(Math.max(i, j));
			return i.equals(j) ? 1
					: first.marginal.scoreCorrelation(second.marginal, first.anomalies.dotProduct(second.anomalies));
		});
	}
}
