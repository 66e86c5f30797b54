package org.caudal.optimization;

import java.util.Arrays;

/** A linear expression under construction. Each method changes this sum and returns it. */
public final class Sum {
	private static final int FIRST_CAPACITY = 6;

	/** The terms as they came. They are sorted and merged only when they are needed, or take up all their room. */
	private int[] variables = new int[FIRST_CAPACITY];
	private double[] coefficients = new double[FIRST_CAPACITY];
	private int size;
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
		append(variable.index(), finite(coefficient));
		return this;
	}

	/** Adds a linear function. */
	public Sum plus(Terms terms) {
		for (int term = 0; term < terms.size(); term++) {
			append(terms.variable(term), terms.coefficient(term));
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
		// A variable's terms stay in the order that they came, so rounding does not depend on when they are merged.
		long[] order = new long[size];
		Arrays.setAll(order, term -> (long) variables[term] << Integer.SIZE | term);
		Arrays.sort(order);
		int[] distinct = new int[size];
		double[] totals = new double[size];
		int count = 0;
		for (int next = 0; next < size;) {
			distinct[count] = variables[(int) order[next]];
			while (next < size && variables[(int) order[next]] == distinct[count]) {
				totals[count] += coefficients[(int) order[next++]];
			}
			if (totals[count] != 0) {
				count++;
			}
		}
		return count == size ? new Terms(distinct, totals)
				: new Terms(Arrays.copyOf(distinct, count), Arrays.copyOf(totals, count));
	}

	private void append(int variable, double coefficient) {
		if (size == variables.length) {
			Terms merged = terms();
			size = merged.size();
			variables = Arrays.copyOf(merged.variables(), FIRST_CAPACITY + 2 * size);
			coefficients = Arrays.copyOf(merged.coefficients(), variables.length);
		}
		variables[size] = variable;
		coefficients[size++] = coefficient;
	}

	private static double finite(double value) {
		if (!Double.isFinite(value)) {
			throw new IllegalArgumentException("A linear expression cannot hold " + value);
		}
		return value;
	}
}
