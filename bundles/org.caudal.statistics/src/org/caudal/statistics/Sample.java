package org.caudal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Immutable observations with weights. Those of weight 0 are left out. */
public final class Sample {
	private final double[] values;
	private final double[] weights;

	private Sample(double[] values, double[] weights) {
		this.values = values;
		this.weights = weights;
	}

	/** Equally likely observations; at least one. */
	public static Sample of(double... values) {
		if (values.length == 0) {
			throw new IllegalArgumentException("A sample needs an observation");
		}
		return new Sample(Arrays.stream(values).sorted().toArray(),
				Arrays.stream(values).map(value -> 1.0 / values.length).toArray());
	}

	/** Observations with weights of any scale; at least one must be positive. */
	public static Sample weighted(double[] values, double[] weights) {
		int[] order = IntStream.range(0, values.length).filter(i -> weights[i] > 0).boxed()
				.sorted(Comparator.comparingDouble(i -> values[i])).mapToInt(Integer::intValue).toArray();
		if (order.length == 0) {
			throw new IllegalArgumentException("A sample needs an observation");
		}
		double total = Arrays.stream(order).mapToDouble(i -> weights[i]).sum();
		return new Sample(Arrays.stream(order).mapToDouble(i -> values[i]).toArray(),
				Arrays.stream(order).mapToDouble(i -> weights[i] / total).toArray());
	}

	/** The number of observations. */
	public int size() {
		return values.length;
	}

	/** The value of a rank, from the least. */
	public double value(int rank) {
		return values[rank];
	}

	/** The probability of the value of a rank. */
	public double weight(int rank) {
		return weights[rank];
	}

	/** The number of equally likely observations that would say as much (Kish). */
	public double effectiveSize() {
		return 1 / Arrays.stream(weights).map(weight -> weight * weight).sum();
	}

	/** The least value at or below which a share of the weight lies. */
	public double quantile(double share) {
		int rank = 0;
		for (double below = weights[0]; below < share - 1e-9 && rank + 1 < values.length;) {
			below += weights[++rank];
		}
		return values[rank];
	}

	/** The mean of the lowest values that make up a share of the weight, above 0. */
	public double lowerTailMean(double share) {
		double edge = quantile(share);
		return edge - meanOf(value -> Math.max(0, edge - value)) / share;
	}

	/** The least value. */
	public double min() {
		return values[0];
	}

	/** The greatest value. */
	public double max() {
		return values[values.length - 1];
	}

	/** Whether the values differ by no more than rounding. */
	public boolean isConstant() {
		return max() - min() <= 1e-12 * Math.abs(max());
	}

	/** The weighted mean. */
	public double mean() {
		return isConstant() ? max() : meanOf(value -> value);
	}

	/** The weighted mean of a function of the values. */
	public double meanOf(DoubleUnaryOperator function) {
		double sum = 0;
		for (int i = 0; i < values.length; i++) {
			sum += weights[i] * function.applyAsDouble(values[i]);
		}
		return sum;
	}

	/** The standard deviation as maximum likelihood has it, with no correction for the sample's size. */
	public double deviation() {
		double mean = mean();
		return Math.sqrt(meanOf(value -> (value - mean) * (value - mean)));
	}

	/** The weighted median; midway between two values where either would do. */
	public double median() {
		int i = 0;
		double below = weights[0];
		while (below < 0.5 - 1e-12) {
			below += weights[++i];
		}
		return below < 0.5 + 1e-12 ? (values[i] + values[i + 1]) / 2 : values[i];
	}

	/** The same weights on values changed by an increasing function. */
	public Sample map(DoubleUnaryOperator increasing) {
		return new Sample(Arrays.stream(values).map(increasing).toArray(), weights);
	}
}
