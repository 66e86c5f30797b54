package org.caudal.planning.policy;

import java.util.List;

import org.caudal.multistage.TrialPoint;
import org.caudal.planning.MissedLimit;
import org.caudal.planning.Schedule;

/**
 * What a path does in one stage.
 *
 * @param schedule what every element does in its periods
 * @param profit what that earns, discounted
 * @param penalty what its misses count for
 * @param misses the limits that it misses, by however little
 * @param next where it leaves the path
 */
record Step(Schedule schedule, double profit, double penalty, List<MissedLimit> misses, TrialPoint next) {
	/** An amount below this is a solver's rounding. */
	static final double NOISE = 1e-6;
}
