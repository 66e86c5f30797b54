package org.caudal.planning.elements;

import java.util.function.IntFunction;

import org.caudal.optimization.Sum;
import org.caudal.planning.Limit;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Window;

/**
 * The highest output of a thermal plant, lowered after a start and before a stop (Gentile, Morales-España and Ramos,
 * 2017; Knueven, Ostrowski and Watson, 2020). Ramps imply as much for whole commitments; this also says it of
 * fractions, which tightens the bound. A diagnosis may miss ramps, so it gets the plain rows.
 *
 * @param unit the plant
 * @param model the program being written
 */
record OutputLimits(ThermalUnit unit, ModelBuilder model) {
	void add() {
		ThermalLimits limits = unit.limits();
		for (int t = 0; t < limits.max().length; t++) {
			add("max output", t, unit::reach, 0, limits.max()[t], true);
			if (model.slacks().areAllowed() && unit.reserve().length > 0 && t > 0) {
				Sum row = unit.reach(t - 1)
						.plus(model.slacks().above(Limit.RAMP_DOWN, unit.plant(), t, 1));
				model.program().atMost(model.name("reserve before stop", unit.plant(), t),
						row.plus(cut(limits.shutdown()[t], 0, limits.max()[t - 1]), unit.commitment().stop()[t]),
						limits.max()[t - 1]);
			}
		}
	}

	/** Limits the part of the output that lies between two levels, and with all the starts of late or only the last. */
	void add(String what, int t, IntFunction<Sum> part, double low, double high, boolean recentStarts) {
		Window window = model.window();
		Commitment commitment = unit.commitment();
		Sum afterStart = part.apply(t).minus(high - low, commitment.on()[t]);
		Sum beforeStop = part.apply(t).minus(high - low, commitment.on()[t]);
		boolean strict = !model.slacks().areAllowed();
		double stopCut = strict && t + 1 < window.size() ? cut(unit.limits().shutdown()[t + 1], low, high) : 0;
		boolean oneRowDoes = stopCut > 0;
		double risen = 0;
		for (int s = t; strict && s >= (recentStarts ? 0 : t) && (s == t || isHeldOn(s, t)) && risen < high; s--) {
			double startCut = cut(unit.limits().startup()[s] + risen, low, high);
			afterStart.plus(startCut, commitment.start()[s]);
			// Two cuts may share a row only if their switches cannot both happen.
			if (stopCut > 0 && isHeldOn(s, t + 1)) {
				beforeStop.plus(startCut, commitment.start()[s]);
			} else {
				oneRowDoes &= startCut == 0;
			}
			risen += unit.limits().rise()[s];
		}
		if (stopCut > 0) {
			model.program().atMost(model.name(what + " before stop", unit.plant(), t),
					beforeStop.plus(stopCut, commitment.stop()[t + 1]), 0);
		}
		if (!oneRowDoes) {
			model.program().atMost(model.name(what, unit.plant(), t), afterStart, 0);
		}
	}

	/** Whether a start in one period keeps the plant on in a later one. */
	private boolean isHeldOn(int start, int later) {
		return model.window().beginsWithin(later, model.window().start(start), unit.plant().getMinUpH());
	}

	/** How much of the range between two levels lies above a limit. */
	private static double cut(double limit, double low, double high) {
		return high - Math.max(low, Math.min(high, limit));
	}
}
