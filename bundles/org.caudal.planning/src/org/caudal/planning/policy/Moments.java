package org.caudal.planning.policy;

import org.caudal.statistics.Student;

/** A running weighted mean and variance, after West (1979). */
final class Moments {
	private static final double CONFIDENCE = 0.95;

	private int count;
	private double weight;
	private double mean;
	private double squares;

	void add(double value, double itsWeight) {
		count++;
		weight += itsWeight;
		double step = value - mean;
		mean += step * itsWeight / weight;
		squares += itsWeight * step * (value - mean);
	}

	/** The mean times a sign; with Student's interval, unless the values are all that there are. */
	Estimate estimate(int sign, boolean exact) {
		if (exact || count < 2) {
			return Estimate.around(sign * mean, exact ? 0 : Double.NaN);
		}
		return Estimate.around(sign * mean,
				Student.halfWidth(Math.sqrt(Math.max(0, squares) / weight / (count - 1)), count, CONFIDENCE));
	}
}
