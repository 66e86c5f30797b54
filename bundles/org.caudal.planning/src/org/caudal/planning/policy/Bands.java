package org.caudal.planning.policy;

import org.caudal.planning.Schedule;

/**
 * How each quantity spreads over the simulated paths, period by period. None of these is itself a path.
 *
 * @param mean the mean
 * @param low the value with 5% of the paths below it
 * @param lowerQuartile 25%
 * @param median 50%
 * @param upperQuartile 75%
 * @param high 95%
 */
public record Bands(Schedule mean, Schedule low, Schedule lowerQuartile, Schedule median, Schedule upperQuartile,
		Schedule high) {
}
