package org.caudal.optimization;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A linear expression under construction. Each method changes this sum and returns it. */
public final class Sum {
	private final SortedMap<Integer, Double> coefficients = new TreeMap<>();
	private double constant;

	/** A new sum of the given variables, or 0 if there are none. */
	public static Sum of(Variable... variables) {
		Sum sum = new Sum();
		for (Variable variable : variables) {
			sum.plus(variable);
		}
		return sum;
	}

	/** Adds a variable. */
	public Sum plus(Variable variable) {
		return plus(1, variable);
	}

	/** Adds a multiple of a variable. */
	public Sum plus(double coefficient, Variable variable) {
		coefficients.merge(variable.index(), finite(coefficient), Double::sum);
		return this;
	}

	/** Adds a linear function. */
	public Sum plus(Terms terms) {
		for (int term = 0; term < terms.size(); term++) {
			coefficients.merge(terms.variable(term), terms.coefficient(term), Double::sum);
		}
		return this;
	}

	/** Adds a constant. */
	public Sum plus(double amount) {
		constant += finite(amount);
		return this;
	}

	/** Subtracts a variable. */
	public Sum minus(Variable variable) {
		return plus(-1, variable);
	}

	/** Subtracts a multiple of a variable. */
	public Sum minus(double coefficient, Variable variable) {
		return plus(-coefficient, variable);
	}

	/** The part that does not depend on any variable. */
	public double constant() {
		return constant;
	}

	/** The present coefficients, without the constant. */
	public Terms terms() {
		int[] variables = new int[coefficients.size()];
		double[] values = new double[variables.length];
		int count = 0;
		for (Map.Entry<Integer, Double> term : coefficients.entrySet()) {
			if (term.getValue() != 0) {
				variables[count] = term.getKey();
				values[count++] = term.getValue();
			}
		}
		return new Terms(Arrays.copyOf(variables, count), Arrays.copyOf(values, count));
	}

	private static double finite(double value) {
		if (!Double.isFinite(value)) {
			throw new IllegalArgumentException("A linear expression cannot hold " + value);
		}
		return value;
	}
}
