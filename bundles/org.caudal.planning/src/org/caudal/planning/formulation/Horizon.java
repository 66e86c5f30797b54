package org.caudal.planning.formulation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.Period;
import org.caudal.model.Study;

/** The periods of a study, in hours from its start. */
final class Horizon {
	/** Keeps sums such as 0.1 + 0.2 hours from tipping a comparison. */
	private static final double TOLERANCE_H = 1e-9;

	private final List<Period> periods;
	private final double[] starts;

	Horizon(Study study) {
		periods = study.getPeriods();
		starts = new double[periods.size() + 1];
		for (int t = 0; t < periods.size(); t++) {
			starts[t + 1] = starts[t] + hours(t);
		}
	}

	int size() {
		return periods.size();
	}

	String label(int t) {
		return periods.get(t).getName();
	}

	double hours(int t) {
		return periods.get(t).getHours();
	}

	double start(int t) {
		return starts[t];
	}

	/** The time in which output ramps into a period: from the middle of the one before to its own middle. */
	double rampHours(int t) {
		return t == 0 ? hours(0) : (hours(t - 1) + hours(t)) / 2;
	}

	/** Whether a period begins less than a duration after a moment. */
	boolean beginsWithin(int t, double moment, double duration) {
		return starts[t] - moment < duration - TOLERANCE_H;
	}

	/** The hours of period {@code to} during which water arrives that was released over period {@code from}. */
	double arrivalHours(int from, int to, double delay) {
		double overlap = Math.min(starts[from + 1] + delay, starts[to + 1])
				- Math.max(starts[from] + delay, starts[to]);
		return overlap > TOLERANCE_H ? overlap : 0;
	}

	/** A value for each period. */
	double[] each(IntToDoubleFunction value) {
		return IntStream.range(0, size()).mapToDouble(value).toArray();
	}
}
