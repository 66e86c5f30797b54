package org.caudal.multistage;

/**
 * What the policy is expected to cost, with its integers relaxed.
 *
 * @param bound what no policy can beat
 * @param mean the estimate
 * @param halfWidth half the width of its 95% interval
 * @param paths the number of paths drawn; 0 if the whole tree was enumerated
 */
public record Assessment(double bound, double mean, double halfWidth, int paths) {
	/** Whether the mean is exact. */
	public boolean isExact() {
		return paths == 0;
	}
}
