package org.caudal.statistics;

/**
 * How far a sample is from a distribution.
 *
 * @param ks the Kolmogorov–Smirnov statistic D
 * @param ad the Anderson–Darling statistic A², which weighs the tails more
 */
public record Distances(double ks, double ad) {
	private static final double SMALLEST_TAIL = 1e-15;

	/** Measures the sample's weighted distribution function against the given one. */
	public static Distances between(Sample sample, Distribution distribution) {
		double ks = 0;
		// The integral that defines A², summed step by step. With equal weights it is the textbook formula.
		double integral = -1;
		double below = 0;
		for (int rank = 0; rank < sample.size(); rank++) {
			double weight = sample.weight(rank);
			double fitted = distribution.probability(sample.value(rank));
			ks = Math.max(ks, Math.max(fitted - below, below + weight - fitted));
			double middle = below + weight / 2;
			integral -= 2 * weight * (middle * Math.log(Math.max(SMALLEST_TAIL, fitted))
					+ (1 - middle) * Math.log(Math.max(SMALLEST_TAIL, 1 - fitted)));
			below += weight;
		}
		return new Distances(ks, sample.effectiveSize() * integral);
	}
}
