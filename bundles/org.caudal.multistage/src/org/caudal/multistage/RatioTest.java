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
			int first = first();
			left -= pivots[first] * ranges[first];
			if (!(left > TIE)) {
				return variables[largestPivot(first)];
			}
			passed[passedCount++] = variables[first];
			count--;
			variables[first] = variables[count];
			pivots[first] = pivots[count];
			ratios[first] = ratios[count];
			ranges[first] = ranges[count];
		}
		return -1;
	}

	private int first() {
		int first = 0;
		double least = ratios[0];
		for (int i = 1; i < count; i++) {
			if (ratios[i] < least) {
				least = ratios[i];
				first = i;
			}
		}
		return first;
	}

	/** Passing the first for it leaves no reduced cost more than a tie on the wrong side. */
	private int largestPivot(int first) {
		int best = first;
		for (int i = 0; i < count; i++) {
			if ( pivots[i] > pivots[best] && (ratios[i] - ratios[first]) * pivots[i] <= TIE) {
				best = i;
			}
		}
		return best;
	}

	/** How many variables go to their other bound. */
	int passedCount() {
		return passedCount;
	}

	int passed(int index) {
		return passed[index];
	}
}
