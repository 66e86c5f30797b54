package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_DOWN_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_UP_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_RAMP_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_RAMP_MW;

import org.caudal.model.InitialState;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Shortfall;

/**
 * A thermal plant's ramp limits. Each row gives the largest change in each of the four cases (stays on, starts, stops,
 * stays off), which has the same solutions as the textbook row and a tighter relaxation.
 */
final class Ramps {
	private final ThermalPlant plant;
	private final Variable[] p;
	private final Commitment commitment;
	private final Draft draft;
	private final ByPeriod minMw;
	private final ByPeriod maxMw;

	Ramps(ThermalPlant plant, Variable[] outputMw, Commitment commitment, Draft draft) {
		this.plant = plant;
		p = outputMw;
		this.commitment = commitment;
		this.draft = draft;
		minMw = ByPeriod.of(plant, PLANT__MIN_MW);
		maxMw = ByPeriod.of(plant, FACILITY__MAX_MW);
	}

	void add() {
		ByPeriod up = ByPeriod.of(plant, THERMAL_PLANT__RAMP_UP_MW_PER_H);
		ByPeriod down = ByPeriod.of(plant, THERMAL_PLANT__RAMP_DOWN_MW_PER_H);
		ByPeriod startup = ByPeriod.of(plant, THERMAL_PLANT__STARTUP_RAMP_MW);
		ByPeriod shutdown = ByPeriod.of(plant, THERMAL_PLANT__SHUTDOWN_RAMP_MW);
		boolean initialOutputKnown = plant.getInitialState() == InitialState.OFF || plant.isSetInitialMw();
		for (int t = initialOutputKnown ? 0 : 1; t < p.length; t++) {
			double w = draft.horizon().rampHours(t) * up.at(t);
			double x = draft.horizon().rampHours(t) * down.at(t);
			double previousMinMw = t == 0 ? plant.getMinMw() : minMw.at(t - 1);
			limitRise(t, w, startup.isGiven(t) ? startup.at(t) : Math.max(w, minMw.at(t)));
			limitFall(t, x, shutdown.isGiven(t) ? shutdown.at(t) : Math.max(x, previousMinMw));
		}
	}

	private void limitRise(int t, double w, double su) {
		double lowBefore = t == 0 ? plant.getInitialMw() : minMw.at(t - 1);
		double high = maxMw.at(t);
		if (w < high - lowBefore || su < high) {
			Sum row = staysOn(change(t, 1), t, Math.min(w, high - lowBefore))
					.plus(draft.leeway().on(Shortfall.Cause.RAMP_UP, plant, t, 1).times(-1));
			draft.program().atMost(draft.name("ramp up", plant, t),
					row.minus(Math.min(su, high), commitment.start()[t]).plus(lowBefore, commitment.stop()[t]), 0);
		}
	}

	private void limitFall(int t, double x, double sd) {
		double highBefore = t == 0 ? plant.getInitialMw() : maxMw.at(t - 1);
		double low = minMw.at(t);
		if (x < highBefore - low || sd < highBefore) {
			Sum row = staysOn(change(t, -1), t, Math.min(x, highBefore - low))
					.plus(draft.leeway().on(Shortfall.Cause.RAMP_DOWN, plant, t, 1).times(-1));
			draft.program().atMost(draft.name("ramp down", plant, t),
					row.minus(Math.min(sd, highBefore), commitment.stop()[t]).plus(low, commitment.start()[t]), 0);
		}
	}

	/** {@code sign × (p_t - p_{t-1})}. */
	private Sum change(int t, int sign) {
		Sum change = new Sum().plus(sign, p[t]);
		return t == 0 ? change.plus(-sign * plant.getInitialMw()) : change.minus(sign, p[t - 1]);
	}

	/** Allows a change while the plant is on in both periods, which is when {@code v_t - y_t} is 1. */
	private Sum staysOn(Sum row, int t, double allowedMw) {
		return row.minus(allowedMw, commitment.on()[t]).plus(allowedMw, commitment.start()[t]);
	}
}
