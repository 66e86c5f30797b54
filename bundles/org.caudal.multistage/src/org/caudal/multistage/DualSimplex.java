package org.caudal.multistage;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Carries the optimal basis of a small program over to a changed one. Mostly it still fits, or does after a few steps
 * of the dual simplex, which take far less time than a call to a solver. An answer counts only if its values and its
 * duals prove each other optimal on the program's own numbers; whatever else happens, the caller must ask a solver.
 */
final class DualSimplex {
	private static final double BOUND_TOLERANCE = 1e-9;
	private static final double COST_TOLERANCE = 1e-8;
	private static final double ROUNDING = 1e-13;
	private static final double COARSE_ROUNDING = 1e-10;
	private static final double LEAST_PIVOT = 1e-10;
	/** Stands in for a missing bound, so that any basis can begin the dual simplex. No answer rests on it. */
	private static final double FAR = 1e9;
	private static final int ATTEMPTS = 8;
	private static final int STEPS_BETWEEN_INVERSIONS = 500;
	private static final int MOST_STEPS_PER_ROW = 30;
	/** The ways in which a variable outside the basis can move. */
	private static final byte UP = 1;
	private static final byte DOWN = 2;

	private final int columns;
	private final int rows;
	private final Basis basis;
	private final RatioTest ratioTest;
	private final double[] lower;
	private final double[] upper;
	private final double[] costs;
	private final double[] x;
	private final double[] reduced;
	private final byte[] moves;
	private final double[] pivotRow;
	private final double[] vector;
	private final double[] column;
	private double costTolerance;
	private double rounding = ROUNDING;
	private boolean priced;
	/** Whether the last solve's reduced costs still hold, and each variable is at the bound that they ask for. */
	private boolean placed;
	private int steps;

	/** Begins with rows that are empty and free. */
	DualSimplex(int columns, int rows) {
		this.columns = columns;
		this.rows = rows;
		int all = columns + rows;
		basis = new Basis(columns, rows);
		ratioTest = new RatioTest(all);
		lower = new double[all];
		upper = new double[all];
		Arrays.fill(lower, Double.NEGATIVE_INFINITY);
		Arrays.fill(upper, Double.POSITIVE_INFINITY);
		costs = new double[all];
		x = new double[all];
		reduced = new double[all];
		moves = new byte[all];
		pivotRow = new double[all];
		vector = new double[rows];
		column = new double[rows];
	}

	void setBounds(int variable, double low, double high) {
		lower[variable] = low;
		upper[variable] = high;
		if (placed) {
			placeAtBound(variable);
		}
	}

	void setLimits(int row, double low, double high) {
		setBounds(columns + row, low, high);
	}

	void setCost(int variable, double cost) {
		priced &= costs[variable] == cost;
		placed &= priced;
		costs[variable] = cost;
	}

	/** Replaces a row's coefficients, and keeps the arrays. During a solve, the row must not be {@link #isBinding}. */
	void setRow(int row, int[] indices, double[] values) {
		priced &= !isBinding(row);
		placed &= priced;
		basis.setRow(row, indices, values);
		if (!isBinding(row)) {
			double activity = 0;
			for (int term = 0; term < indices.length; term++) {
				activity += values[term] * x[indices[term]];
			}
			x[columns + row] = activity;
		}
	}

	boolean isBinding(int row) {
		return !basis.has(columns + row);
	}

	double value(int variable) {
		return x[variable];
	}

	double reducedCost(int variable) {
		return reduced[variable];
	}

	double objective() {
		double sum = 0;
		for (int j = 0; j < columns; j++) {
			sum += costs[j] * x[j];
		}
		return sum;
	}

	/**
	 * Tells whether it found a proven optimum.
	 *
	 * @param addsBrokenRow is asked at each optimum to set a row that the values break, and tells whether it did
	 */
	boolean solve(BooleanSupplier addsBrokenRow) {
		for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
			// Penalties can make a basis so ill-conditioned that no solver does better.
			rounding = attempt < ATTEMPTS - 2 ? ROUNDING : COARSE_ROUNDING;
			if (attempt == ATTEMPTS / 2) {
				basis.reset();
				Arrays.fill(x, 0);
				priced = false;
			} else if (attempt > 1 || steps > STEPS_BETWEEN_INVERSIONS) {
				basis.refresh();
				steps = 0;
				priced = false;
			}
			if (!priced) {
				price();
				placed = false;
			}
			for (int j = 0; j < x.length && !placed; j++) {
				placeAtBound(j);
			}
			placed = false;
			for (int round = 0; round <= attempt && !basis.residuals(x, vector, 0, ROUNDING / 100); round++) {
				moveBasics();
			}
			if (iterate(addsBrokenRow) && isProven()) {
				placed = true;
				return true;
			}
		}
		return false;
	}

	private void price() {
		Arrays.fill(vector, 0);
		for (int i = 0; i < rows; i++) {
			Basis.addMultiple(vector, costs[basis.variableAt(i)], basis.inverseRow(i));
		}
		basis.combineRows(vector, reduced);
		double largest = 0;
		for (int j = 0; j < reduced.length; j++) {
			if (Math.abs(reduced[j]) > largest) {
				largest = Math.abs(reduced[j]);
			}
			reduced[j] = costs[j] - reduced[j];
		}
		costTolerance = COST_TOLERANCE + rounding * largest;
		priced = true;
	}

	/** Puts a variable outside the basis at the bound that its reduced cost asks for. */
	private void placeAtBound(int j) {
		if (basis.has(j)) {
			moves[j] = 0;
		} else if (Math.abs(reduced[j]) > costTolerance) {
			place(j, reduced[j] < 0);
		} else if (lower[j] > Double.NEGATIVE_INFINITY || upper[j] < Double.POSITIVE_INFINITY) {
			place(j, lower[j] == Double.NEGATIVE_INFINITY || moves[j] == DOWN && Double.isFinite(upper[j]));
		} else {
			x[j] = 0;
			moves[j] = UP | DOWN;
		}
	}

	private void place(int variable, boolean high) {
		double bound = high ? upper[variable] : lower[variable];
		double other = high ? lower[variable] : upper[variable];
		x[variable] = Double.isFinite(bound) ? bound
				: Math.copySign(FAR + (Double.isFinite(other) ? 2 * Math.abs(other) : 0), bound);
		moves[variable] = lower[variable] == upper[variable] ? 0 : high ? DOWN : UP;
	}

	/** Lets the basic variables take up what the vector says that the rows are off by. */
	private void moveBasics() {
		basis.solve(vector, column);
		for (int i = 0; i < rows; i++) {
			x[basis.variableAt(i)] -= column[i];
		}
	}

	private boolean iterate(BooleanSupplier addsBrokenRow) {
		for (int step = 0; step < MOST_STEPS_PER_ROW * rows; step++) {
			int leaving = mostBroken();
			if (leaving < 0 && !addsBrokenRow.getAsBoolean()) {
				return true;
			} else if (leaving >= 0 && !step(leaving)) {
				return false;
			}
		}
		return false;
	}

	/** The position whose variable is furthest out of bounds, by the steepest edge; -1 if none is. */
	private int mostBroken() {
		int best = -1;
		double most = 0;
		for (int i = 0; i < rows; i++) {
			int j = basis.variableAt(i);
			double excess = x[j] < lower[j] ? lower[j] - x[j] : x[j] - upper[j];
			if (excess > BOUND_TOLERANCE + rounding * Math.abs(x[j])) {
				double length = 0;
				for (double entry : basis.inverseRow(i)) {
					length += entry * entry;
				}
				if (best < 0 || excess * excess > most * length) {
					most = excess * excess / length;
					best = i;
				}
			}
		}
		return best;
	}

	private boolean step(int place) {
		int leaving = basis.variableAt(place);
		boolean high = x[leaving] > upper[leaving];
		double target = high ? upper[leaving] : lower[leaving];
		basis.combineRows(basis.inverseRow(place), pivotRow);
		int entering = entering(high ? 1 : -1, Math.abs(x[leaving] - target));
		if (entering < 0) {
			return false;
		}
		flipPassed();
		basis.solveColumn(entering, column);
		double change = (x[leaving] - target) / column[place];
		for (int i = 0; i < rows; i++) {
			x[basis.variableAt(i)] -= change * column[i];
		}
		x[entering] += change;
		Basis.addMultiple(reduced, -reduced[entering] / pivotRow[entering], pivotRow);
		basis.exchange(place, entering, column);
		moves[entering] = 0;
		place(leaving, high);
		priced = false;
		steps++;
		return true;
	}

	private int entering(int sign, double broken) {
		ratioTest.clear();
		for (int j = 0; j < pivotRow.length; j++) {
			double pivot = sign * pivotRow[j];
			if (pivot > LEAST_PIVOT && (moves[j] & UP) != 0) {
				ratioTest.add(j, pivot, reduced[j], upper[j] - lower[j]);
			} else if (pivot < -LEAST_PIVOT && (moves[j] & DOWN) != 0) {
				ratioTest.add(j, -pivot, -reduced[j], upper[j] - lower[j]);
			}
		}
		return ratioTest.choose(broken);
	}

	private void flipPassed() {
		if (ratioTest.passedCount() > 0) {
			Arrays.fill(vector, 0);
			for (int i = 0; i < ratioTest.passedCount(); i++) {
				int j = ratioTest.passed(i);
				double before = x[j];
				place(j, moves[j] == UP);
				basis.addColumn(vector, x[j] - before, j);
			}
			moveBasics();
		}
	}

	/** The bounds hold already. This asks that the rows do, and that no variable could move at a gain. */
	private boolean isProven() {
		if (!priced) {
			price();
		}
		double tolerance = 10 * costTolerance;
		for (int j = 0; j < x.length; j++) {
			boolean atLower = x[j] <= lower[j];
			boolean atUpper = x[j] >= upper[j];
			if (!(atUpper || reduced[j] >= -tolerance) || !(atLower || reduced[j] <= tolerance)
					|| !(atLower || atUpper) && x[j] != 0 && !basis.has(j)) {
				return false;
			}
		}
		return basis.residuals(x, vector, BOUND_TOLERANCE, 10 * rounding);
	}
}
