package org.caudal.solver.ojalgo;

/** Chooses where to branch, from how much earlier branches on each variable raised the objective. */
final class PseudoCosts {
	private static final double SMALLEST_GAIN = 1e-6;

	private final double[][] gains;
	private final int[][] counts;
	private double totalGain = 1;
	private int totalCount = 1;

	PseudoCosts(int variableCount) {
		gains = new double[2][variableCount];
		counts = new int[2][variableCount];
	}

	void learn(Branch branch, double objective) {
		double gain = Math.max(0, objective - branch.bound()) / branch.distance();
		int side = branch.up() ? 1 : 0;
		gains[side][branch.variable()] += gain;
		counts[side][branch.variable()]++;
		totalGain += gain;
		totalCount++;
	}

	/** The product rule: a variable is good to branch on when both sides gain. */
	double score(int variable, double value) {
		double fraction = value - Math.floor(value);
		return Math.max(SMALLEST_GAIN, fraction * mean(0, variable))
				* Math.max(SMALLEST_GAIN, (1 - fraction) * mean(1, variable));
	}

	private double mean(int side, int variable) {
		return counts[side][variable] == 0 ? totalGain / totalCount : gains[side][variable] / counts[side][variable];
	}
}
