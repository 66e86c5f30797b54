package org.caudal.statistics;

import org.apache.commons.math3.distribution.TDistribution;

/** Intervals for a mean whose spread is estimated from the same observations. */
public final class Student {
	private Student() {
	}

	/** Half the width of the two-sided interval, from at least two observations. */
	public static double halfWidth(double standardError, int count, double confidence) {
		return standardError * new TDistribution(null, count - 1).inverseCumulativeProbability((1 + confidence) / 2);
	}
}
