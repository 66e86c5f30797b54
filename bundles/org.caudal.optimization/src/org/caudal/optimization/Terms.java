package org.caudal.optimization;

import java.util.Arrays;

/** The immutable coefficients of a linear function. Variables appear once each, in order, and no coefficient is 0. */
public final class Terms {
	private final int[] variables;
	private final double[] coefficients;

	Terms(int[] variables, double[] coefficients) {
		this.variables = variables;
		this.coefficients = coefficients;
	}

	/** Shared, and not to be changed. */
	int[] variables() {
		return variables;
	}

	/** Shared, and not to be changed. */
	double[] coefficients() {
		return coefficients;
	}

	/** The number of terms. */
	public int size() {
		return variables.length;
	}

	/** The {@link Variable#index() index} of a term's variable. */
	public int variable(int term) {
		return variables[term];
	}

	/** A term's coefficient. */
	public double coefficient(int term) {
		return coefficients[term];
	}

	/** The function's value, given a value for every variable of the program. */
	public double valueAt(double[] values) {
		double sum = 0;
		for (int term = 0; term < variables.length; term++) {
			sum += coefficients[term] * values[variables[term]];
		}
		return sum;
	}

	/** One coefficient for each of a program's variables, zeros included. */
	public double[] dense(int variableCount) {
		double[] dense = new double[variableCount];
		for (int term = 0; term < variables.length; term++) {
			dense[variables[term]] = coefficients[term];
		}
		return dense;
	}

	/** Every coefficient multiplied by a factor other than 0. */
	public Terms times(double factor) {
		return new Terms(variables, Arrays.stream(coefficients).map(coefficient -> coefficient * factor).toArray());
	}

	@Override
	public boolean equals(Object other) {
		return other instanceof Terms terms && Arrays.equals(variables, terms.variables)
				&& Arrays.equals(coefficients, terms.coefficients);
	}

	@Override
	public int hashCode() {
		return 31 * Arrays.hashCode(variables) + Arrays.hashCode(coefficients);
	}
}
