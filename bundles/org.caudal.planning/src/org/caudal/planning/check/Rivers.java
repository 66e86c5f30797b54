package org.caudal.planning.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

import org.caudal.model.Numbers;
import org.caudal.model.Reservoir;

/** Follows the water by cumulative volumes: what has arrived by a time is what had been released a delay earlier. */
final class Rivers {
	private static final double SECONDS_PER_HOUR = 3600;
	private static final double M3_PER_HM3 = 1e6;

	private final Inputs inputs;
	private final Map<Reservoir, double[]> gained = new HashMap<>();

	Rivers(Inputs inputs) {
		this.inputs = inputs;
	}

	/** The hm³ that a reservoir has gained by the end of each period. */
	double[] gained(Reservoir reservoir) {
		return gained.computeIfAbsent(reservoir, any -> new double[inputs.periods()]);
	}

	/** Either end may be null, for outside the system. */
	void carry(Numbers flowM3s, Reservoir from, Reservoir to, double delayH) {
		double[] clock = inputs.clock();
		double[] released = new double[clock.length];
		for (int t = 0; t < flowM3s.size(); t++) {
			released[t + 1] = released[t] + hm3(flowM3s.get(t), t);
		}
		for (int t = 0; t < flowM3s.size(); t++) {
			if (from != null) {
				gained(from)[t] -= released[t + 1];
			}
			if (to != null) {
				gained(to)[t] += interpolate(released, Math.max(0, clock[t + 1] - delayH));
			}
		}
	}

	/** The volume of a flow over a period. */
	double hm3(double m3s, int period) {
		return m3s * inputs.hours(period) * SECONDS_PER_HOUR / M3_PER_HM3;
	}

	private double interpolate(double[] cumulative, double time) {
		int found = Arrays.binarySearch(inputs.clock(), time);
		if (found >= 0) {
			return cumulative[found];
		}
		int period = -found - 2;
		return cumulative[period] + (cumulative[period + 1] - cumulative[period]) * (time - inputs.clock()[period])
				/ inputs.hours(period);
	}
}
