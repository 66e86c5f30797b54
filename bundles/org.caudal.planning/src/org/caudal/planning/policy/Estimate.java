package org.caudal.planning.policy;

/**
 * A figure with its 95% interval, which has no width if the figure is exact.
 *
 * @param mean the figure
 * @param low the lower end
 * @param high the upper end
 */
public record Estimate(double mean, double low, double high) {
	static Estimate around(double mean, double halfWidth) {
		return new Estimate(mean + 0.0, mean - halfWidth + 0.0, mean + halfWidth + 0.0);
	}

	/** The furthest that the interval is from a value. */
	public double furthestFrom(double value) {
		return Math.max(Math.abs(low - value), Math.abs(high - value));
	}
}
