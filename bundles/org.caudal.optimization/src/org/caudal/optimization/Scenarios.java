package org.caudal.optimization;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Immutable weighted outcomes of a random vector. */
public final class Scenarios {
	/** Probabilities that differ by less than this are equal, so that 7 scenarios of 10 meet 0.7. */
	public static final double TOLERANCE = 1e-9;

	private final double[][] values;
	private final double[] weights;

	/**
	 * Copies the outcomes, and scales their weights to sum to 1.
	 *
	 * @param values a row for each scenario, with a value for each component
	 * @param weights one for each scenario; none negative and not all 0
	 */
	public Scenarios(double[][] values, double[] weights) {
		double total = Arrays.stream(weights).sum();
		if (values.length != weights.length || !(total > 0) || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
			throw new IllegalArgumentException("Each scenario needs a weight, and their sum must be positive");
		}
		this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
		this.weights = Arrays.stream(weights).map(weight -> weight / total).toArray();
	}

	/** The number of scenarios. */
	public int count() {
		return values.length;
	}

	/** The number of components. */
	public int dimension() {
		return values[0].length;
	}

	/** One component's value in one scenario. */
	public double value(int scenario, int component) {
		return values[scenario][component];
	}

	/** A scenario's probability. */
	public double weight(int scenario) {
		return weights[scenario];
	}

	/** A copy of the probabilities, by scenario. */
	public double[] weights() {
		return weights.clone();
	}

	/** One component's values, by scenario. */
	public double[] marginal(int component) {
		return Arrays.stream(values).mapToDouble(scenario -> scenario[component]).toArray();
	}

	/** The joint distribution function: the probability that no component exceeds its level. */
	public double probabilityWithin(double[] levels) {
		return IntStream.range(0, count()).filter(scenario -> isWithin(scenario, levels))
				.mapToDouble(scenario -> weights[scenario]).sum();
	}

	/** Whether no component of a scenario exceeds its level. */
	public boolean isWithin(int scenario, double[] levels) {
		for (int component = 0; component < levels.length; component++) {
			if (values[scenario][component] > levels[component]) {
				return false;
			}
		}
		return true;
	}
}
