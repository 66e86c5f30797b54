package org.caudal.planning;

import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.caudal.model.Element;
import org.caudal.model.Numbers;

/**
 * How a schedule fares in the scenarios of demand, inflows and availability. A scenario can fail for several causes at
 * once, so their probabilities may add up to more than that of failing.
 *
 * @param achieved the weight of those with water enough and demand covered, in all periods at once; NaN if the tables
 * are not joined
 * @param scenarios how many there are
 * @param effectiveScenarios how many equally likely ones would tell as much
 * @param causes the probability of failing for each cause
 * @param culprits the same for each market, reservoir or plant that is ever at fault
 * @param failure by market, the probability of falling short in each period
 * @param unservedMwh by market, the expected energy not served in each period
 * @param lackOfWater for each reservoir that ever lacks water, the probability that it first does so in each period
 */
public record Reliability(double achieved, int scenarios, double effectiveScenarios, Map<Cause, Double> causes,
		List<Culprit> culprits, Map<String, Numbers> failure, Map<String, Numbers> unservedMwh,
		Map<String, Numbers> lackOfWater) {
	/** Why a scenario fails. */
	public enum Cause {
		/** A market's demand is above the supply that was planned. */
		DEMAND,
		/** A reservoir cannot keep its minimum or its final volume. */
		WATER,
		/** The planned supply would have done, but a plant was not available. */
		OUTAGE;

		/** Its name in JSON. */
		public String id() {
			return name().toLowerCase(Locale.ROOT);
		}
	}

	/**
	 * One element's part in failures.
	 *
	 * @param cause how it fails
	 * @param element the market, reservoir or plant
	 * @param probability the weight of the scenarios in which it does
	 */
	public record Culprit(Cause cause, Element element, double probability) {
	}

	/** For a schedule with no scenarios to be measured on. */
	public static Reliability unmeasured(double achieved) {
		return new Reliability(achieved, 0, 0, Map.of(), List.of(), Map.of(), Map.of(), Map.of());
	}
}
