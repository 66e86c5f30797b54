package org.caudal.planning.experiment;

import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.planning.Reliability;
import org.caudal.planning.Schedule;
import org.caudal.planning.check.PlanChecker;
import org.caudal.statistics.Binomial;

/**
 * How well a schedule holds in some scenarios.
 *
 * @param measured what the checker found in them
 * @param interval where the reliability on all scenarios from the same source lies
 * @param confidence the confidence of that interval
 */
public record Coverage(Reliability measured, Binomial.Interval interval, double confidence) {
	/**
	 * Measures a schedule on the joined scenarios of a study that has its elements and periods.
	 *
	 * @param mostTrials how many independent draws they amount to at most, where they combine or repeat others
	 */
	static Coverage of(Schedule schedule, Study study, double confidence, double mostTrials) {
		Reliability measured = new PlanChecker(study).measure(schedule);
		double trials = Math.min(mostTrials, measured.effectiveScenarios());
		return new Coverage(measured, Binomial.interval(reliability(measured) * trials, trials, confidence),
				confidence);
	}

	/** The weight of the scenarios in which it holds, in all periods at once. */
	public double reliability() {
		return reliability(measured);
	}

	private static double reliability(Reliability measured) {
		return Math.rint(1e12 * measured.achieved()) / 1e12;
	}

	/** The expected energy not served, over all markets and periods. */
	public double totalUnservedMwh() {
		return measured.unservedMwh().values().stream().flatMapToDouble(Numbers::stream).sum();
	}
}
