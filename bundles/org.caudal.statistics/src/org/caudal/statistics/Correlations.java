package org.caudal.statistics;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Roots and repairs of correlation matrices. None inverts a matrix, so they hold where series move as one. */
final class Correlations {
	private static final double TOLERANCE = 1e-9;
	private static final int MOST_ROUNDS = 40;
	/** A round costs the cube of the size, so large matrices get fewer. */
	private static final double WORK = 2e6;

	private Correlations() {
	}

	/**
	 * A true correlation matrix near a symmetric one, by alternating projections. The entries that are not to be kept,
	 * by row and column, give way first.
	 */
	static RealMatrix repaired(RealMatrix wanted, BiPredicate<Integer, Integer> kept) {
		int size = wanted.getRowDimension();
		RealMatrix valid = positivePart(wanted);
		double rounds = valid.subtract(wanted).getNorm() < TOLERANCE ? 0
				: Math.min(MOST_ROUNDS, WORK / Math.pow(size, 3));
		for (int round = 1; round < rounds; round++) {
			RealMatrix last = valid;
			valid = positivePart(matrix(size, (i, j) -> (kept.test(i, j) ? wanted : last).getEntry(i, j)));
		}
		RealMatrix loose = valid;
		return matrix(size, (i, j) -> loose.getEntry(i, j) / Math.sqrt(loose.getEntry(i, i) * loose.getEntry(j, j)));
	}

	/** The symmetric square root of a matrix that has no negative eigenvalue. */
	static RealMatrix root(RealMatrix matrix) {
		return withSingularValues(matrix, Math::sqrt);
	}

	/** The matrix with orthonormal rows that, after the root of a factor times its transpose, gives that factor. */
	static RealMatrix rotation(RealMatrix factor) {
		SingularValueDecomposition parts = new SingularValueDecomposition(factor);
		return parts.getU().multiply(parts.getVT());
	}

	/** A square matrix from its entries. */
	static RealMatrix matrix(int size, ToDoubleBiFunction<Integer, Integer> entry) {
		double[][] rows = new double[size][size];
		for (int i = 0; i < size; i++) {
			for (int j = 0; j < size; j++) {
				rows[i][j] = entry.applyAsDouble(i, j);
			}
		}
		return new Array2DRowRealMatrix(rows, false);
	}

	private static RealMatrix positivePart(RealMatrix symmetric) {
		return symmetric.add(withSingularValues(symmetric, value -> value)).scalarMultiply(0.5);
	}

	private static RealMatrix withSingularValues(RealMatrix symmetric, DoubleUnaryOperator change) {
		SingularValueDecomposition parts = new SingularValueDecomposition(symmetric);
		double[] values = Arrays.stream(parts.getSingularValues()).map(change).toArray();
		return parts.getV().multiply(MatrixUtils.createRealDiagonalMatrix(values)).multiply(parts.getVT());
	}
}
