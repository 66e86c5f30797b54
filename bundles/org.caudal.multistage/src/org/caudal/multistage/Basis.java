package org.caudal.multistage;

import java.util.Arrays;

/** The rows {@code A x - s = 0} of a small program, a basis among the columns of x and s, and its dense inverse. */
final class Basis {
	private static final double SINGULAR = 1e-11;
	private static final double ZERO = 1e-14;
	/** A new row that shrinks the determinant more than this would leave too few digits in the inverse. */
	private static final double LEAST_RATIO = 1e-6;

	private final int columns;
	private final int rows;
	private final int[][] rowIndices;
	private final double[][] rowValues;
	private final double[][] byColumn;
	private final double[][] inverse;
	private final int[] basic;
	private final int[] position;
	private final int[] nonzero;
	private final double[] work;

	Basis(int columns, int rows) {
		this.columns = columns;
		this.rows = rows;
		rowIndices = new int[rows][0];
		rowValues = new double[rows][0];
		byColumn = new double[columns][rows];
		inverse = new double[rows][rows];
		basic = new int[rows];
		position = new int[columns + rows];
		nonzero = new int[rows];
		work = new double[rows];
		reset();
	}

	/** The variable at a position. That of row i's s is {@code columns + i}. */
	int variableAt(int place) {
		return basic[place];
	}

	boolean has(int variable) {
		return position[variable] >= 0;
	}

	/** One row of the inverse, not to be changed. */
	double[] inverseRow(int place) {
		return inverse[place];
	}

	/** Goes back to the basis of all the s. */
	void reset() {
		Arrays.fill(position, -1);
		for (int i = 0; i < rows; i++) {
			Arrays.fill(inverse[i], 0);
			inverse[i][i] = -1;
			basic[i] = columns + i;
			position[columns + i] = i;
		}
	}

	/** Inverts afresh, which sheds the errors of many updates. A column that has become dependent is left out. */
	void refresh() {
		int[] wanted = position.clone();
		double[] column = new double[rows];
		reset();
		for (int j = 0; j < columns; j++) {
			if (wanted[j] >= 0) {
				solveColumn(j, column);
				int best = -1;
				double largest = SINGULAR;
				for (int i = 0; i < rows; i++) {
					if (wanted[basic[i]] < 0 && Math.abs(column[i]) > largest) {
						largest = Math.abs(column[i]);
						best = i;
					}
				}
				if (best >= 0) {
					exchange(best, j, column);
				}
			}
		}
	}

	/** Replaces a row of A, and mends the inverse as Sherman and Morrison do. It keeps the arrays. */
	void setRow(int row, int[] indices, double[] values) {
		int own = position[columns + row];
		Arrays.fill(work, 0);
		if (own < 0) {
			addInverseRows(rowIndices[row], rowValues[row], -1);
		}
		addInverseRows(indices, values, 1);
		for (int j : rowIndices[row]) {
			byColumn[j][row] = 0;
		}
		for (int term = 0; term < indices.length; term++) {
			byColumn[indices[term]][row] = values[term];
		}
		rowIndices[row] = indices;
		rowValues[row] = values;
		double ratio = 1 + work[row];
		if (own >= 0) {
			System.arraycopy(work, 0, inverse[own], 0, rows);
			inverse[own][row] = -1;
		} else if (Math.abs(ratio) < LEAST_RATIO) {
			refresh();
		} else {
			for (double[] line : inverse) {
				addMultiple(line, -line[row] / ratio, work);
			}
		}
	}

	private void addInverseRows(int[] indices, double[] values, int sign) {
		for (int term = 0; term < indices.length; term++) {
			if (has(indices[term])) {
				addMultiple(work, sign * values[term], inverse[position[indices[term]]]);
			}
		}
	}

	/** Puts a variable at a position, given its column in terms of the basis. */
	void exchange(int place, int entering, double[] column) {
		double[] pivotRow = inverse[place];
		double factor = 1 / column[place];
		for (int i = 0; i < rows; i++) {
			pivotRow[i] = Math.abs(pivotRow[i]) < ZERO ? 0 : pivotRow[i] * factor;
		}
		for (int i = 0; i < rows; i++) {
			if (i != place && Math.abs(column[i]) > ZERO) {
				addMultiple(inverse[i], -column[i], pivotRow);
			}
		}
		position[basic[place]] = -1;
		basic[place] = entering;
		position[entering] = place;
	}

	/** Writes a variable's column in terms of the basis. */
	void solveColumn(int variable, double[] result) {
		if (variable < columns) {
			solve(byColumn[variable], result);
		} else {
			for (int i = 0; i < rows; i++) {
				result[i] = -inverse[i][variable - columns];
			}
		}
	}

	/** Writes the inverse times a vector. */
	void solve(double[] vector, double[] result) {
		int count = 0;
		for (int i = 0; i < rows; i++) {
			if (vector[i] != 0) {
				nonzero[count++] = i;
			}
		}
		for (int i = 0; i < rows; i++) {
			double[] line = inverse[i];
			double sum = 0;
			for (int k = 0; k < count; k++) {
				sum += line[nonzero[k]] * vector[nonzero[k]];
			}
			result[i] = sum;
		}
	}

	/** Adds a multiple of a variable's column to a vector. */
	void addColumn(double[] vector, double factor, int variable) {
		if (variable < columns) {
			addMultiple(vector, factor, byColumn[variable]);
		} else {
			vector[variable - columns] -= factor;
		}
	}

	/** Writes a weighted sum of the rows, for every variable. */
	void combineRows(double[] weights, double[] result) {
		Arrays.fill(result, 0, columns, 0);
		for (int i = 0; i < rows; i++) {
			double weight = weights[i];
			result[columns + i] = -weight;
			if (weight != 0) {
				int[] indices = rowIndices[i];
				double[] values = rowValues[i];
				for (int term = 0; term < indices.length; term++) {
					result[indices[term]] += weight * values[term];
				}
			}
		}
	}

	/** Writes by how much each row is off at some values, and tells whether all of that is mere rounding. */
	boolean residuals(double[] x, double[] result, double absolute, double relative) {
		boolean small = true;
		for (int i = 0; i < rows; i++) {
			int[] indices = rowIndices[i];
			double[] values = rowValues[i];
			double sum = -x[columns + i];
			double size = 0;
			for (int term = 0; term < indices.length; term++) {
				double part = values[term] * x[indices[term]];
				sum += part;
				size += Math.abs(part);
			}
			boolean met = Math.abs(sum) <= absolute + relative * size;
			result[i] = met ? 0 : sum;
			small &= met;
		}
		return small;
	}

	static void addMultiple(double[] target, double factor, double[] source) {
		if (factor != 0) {
			for (int i = 0; i < source.length; i++) {
				target[i] += factor * source[i];
			}
		}
	}
}
