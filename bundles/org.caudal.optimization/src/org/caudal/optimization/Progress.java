package org.caudal.optimization;

/**
 * How far a solve has come.
 *
 * @param objective the value of the best solution, or NaN if there is none yet
 * @param bound a value that no solution can beat; infinite or NaN if none is known
 */
public record Progress(double objective, double bound) {
	/** {@code |bound - objective| / |objective|}; not finite where that is undefined. */
	public double gap() {
		return bound == objective ? 0 : Math.abs(bound - objective) / Math.abs(objective);
	}
}
