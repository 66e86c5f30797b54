package org.caudal.multistage;

import java.util.Arrays;

/** Many affine functions, stored by coordinate so that the processor evaluates several at once. */
final class Planes {
	private static final int FIRST_CAPACITY = 8;

	private double[] constants = new double[FIRST_CAPACITY];
	private final double[][] coefficients;
	private int size;

	Planes(int dimension) {
		coefficients = new double[dimension][FIRST_CAPACITY];
	}

	int size() {
		return size;
	}

	void add(double constant, double[] slopes) {
		if (size == constants.length) {
			constants = Arrays.copyOf(constants, size + size / 2);
			Arrays.setAll(coefficients, j -> Arrays.copyOf(coefficients[j], constants.length));
		}
		constants[size] = constant;
		for (int j = 0; j < coefficients.length; j++) {
			coefficients[j][size] = slopes[j];
		}
		size++;
	}

	/** Removes one, and moves the last into its place. */
	void remove(int index) {
		size--;
		constants[index] = constants[size];
		for (double[] coordinate : coefficients) {
			coordinate[index] = coordinate[size];
		}
	}

	void setConstant(int index, double constant) {
		constants[index] = constant;
	}

	double[] slopes(int index) {
		return Arrays.stream(coefficients).mapToDouble(coordinate -> coordinate[index]).toArray();
	}

	/** Writes the height of each at a place. */
	void evaluate(double[] place, double[] heights) {
		System.arraycopy(constants, 0, heights, 0, size);
		int j = 0;
		for (; j + 1 < coefficients.length; j += 2) {
			add(heights, place[j], coefficients[j], place[j + 1], coefficients[j + 1]);
		}
		if (j < coefficients.length) {
			add(heights, place[j], coefficients[j], 0, coefficients[j]);
		}
	}

	private void add(double[] sums, double a, double[] first, double b, double[] second) {
		for (int i = 0; i < size; i++) {
			sums[i] += a * first[i] + b * second[i];
		}
	}
}
