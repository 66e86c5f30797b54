package org.caudal.multistage;

/**
 * Chooses the variable that enters the basis in a step of the dual simplex. It passes over variables that can go to
 * their other bound instead (Fourer, 1994), and takes the largest pivot among near ties (Harris, 1973).
 */
final class RatioTest {
	private static final double TIE = 1e-9;

	private final int[] variables;
	private final double[] pivots;
	private final double[] ratios;
	private final double[] ranges;
	private final int[] passed;
	private int count;
	private int passedCount;

	RatioTest(int capacity) {
		variables = new int[capacity];
		pivots = new double[capacity];
		ratios = new double[capacity];
		ranges = new double[capacity];
		passed = new int[capacity];
	}

	void clear() {
		count = 0;
		passedCount = 0;
	}

	/** Adds a variable that can mend the broken bound, with the size of its pivot and the room between its bounds. */
	void add(int variable, double pivot, double reducedCost, double range) {
		variables[count] = variable;
		pivots[count] = pivot;
		ratios[count] = Math.max(0, reducedCost) / pivot;
		ranges[count++] = range;
	}

	/** The entering variable; -1 if all together cannot mend a bound that is broken by so much. */
	int choose(double broken) {
		double left = broken;
		while (count > 0) {
			double reach = reach();
			int best = -1;
			double mended = 0;
			int before = passedCount;
			int kept = 0;
			double largest = 0;
			for (int i = 0; i < count; i++) {
				if (ratios[i] <= reach) {
					mended += pivots[i] * ranges[i];
					passed[passedCount++] = variables[i];
					if (pivots[i] > largest) {
						largest = pivots[i];
						best = variables[i];
					}
				} else {
					variables[kept] = variables[i];
					pivots[kept] = pivots[i];
					ratios[kept] = ratios[i];
					ranges[kept++] = ranges[i];
				}
			}
			if (best < 0 || mended >= left - TIE) {
				passedCount = before;
				return best;
			}
			left -= mended;
			count = kept;
		}
		return -1;
	}

	private double reach() {
		double reach = Double.POSITIVE_INFINITY;
		for (int i = 0; i < count; i++) {
			if (ratios[i] < reach) {
				reach = Math.min(reach, ratios[i] + TIE / pivots[i]);
			}
		}
		return reach;
	}

	/** How many variables go to their other bound. */
	int passedCount() {
		return passedCount;
	}

	int passed(int index) {
		return passed[index];
	}
}
