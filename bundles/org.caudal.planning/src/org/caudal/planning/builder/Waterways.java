package org.caudal.planning.builder;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

import org.caudal.model.Reservoir;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/** The water that plants, pumps and spillways move between reservoirs, with its delays. */
public final class Waterways {
	/** The volume of 1 m³/s over one hour. */
	public static final double HM3_PER_M3S_HOUR = 0.0036;

	private final Window window;
	private final Map<Reservoir, Variable[]> gainedHm3 = new HashMap<>();
	private final Map<Reservoir, SortedMap<Integer, Sum>> gainM3s = new HashMap<>();
	private final Map<Reservoir, Double> longestDelayH = new HashMap<>();

	Waterways(Window window) {
		this.window = window;
	}

	/** Moves {@code m3sPerUnit × amount} out of one reservoir, and after a delay into another unless that is null. */
	public void move(Reservoir from, Reservoir to, double delayH, double m3sPerUnit, Variable[] amount) {
		int first = 0;
		for (int t = 0; t < amount.length; t++) {
			gainM3s(from, t).minus(m3sPerUnit, amount[t]);
			while (first < window.remaining() && window.start(first + 1) <= window.start(t) + delayH) {
				first++;
			}
			for (int s = first; to != null && s < window.remaining()
					&& window.start(s) < window.start(t + 1) + delayH; s++) {
				gainM3s(to, s).plus(m3sPerUnit * window.arrivalHours(t, s, delayH) / window.hours(s), amount[t]);
			}
		}
		if (to != null) {
			longestDelayH.merge(to, delayH, Math::max);
		}
	}

	/** Names the variables that add up a reservoir's gain, to the end of each period. */
	public void setGainedHm3(Reservoir reservoir, Variable[] gained) {
		gainedHm3.put(reservoir, gained);
	}

	/** Whether a reservoir has such variables. */
	public boolean follows(Reservoir reservoir) {
		return gainedHm3.containsKey(reservoir);
	}

	/** Those variables. */
	public Variable[] gainedHm3(Reservoir reservoir) {
		return gainedHm3.get(reservoir);
	}

	/** The mean flow that reaches a reservoir, less what leaves it. The period may lie after the window. */
	public Sum gainM3s(Reservoir reservoir, int t) {
		return gainM3s.computeIfAbsent(reservoir, any -> new TreeMap<>()).computeIfAbsent(t, any -> new Sum());
	}

	/**
	 * Whether water that was released before one period can still be arriving at a reservoir in that or a later one.
	 */
	public boolean isInTransit(Reservoir reservoir, int released, int arriving) {
		return window.period(released) > 0 && arriving < window.remaining()
				&& window.beginsWithin(arriving, window.start(released), longestDelayH.getOrDefault(reservoir, 0.0));
	}
}
