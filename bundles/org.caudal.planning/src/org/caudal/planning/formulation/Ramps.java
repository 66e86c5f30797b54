package org.caudal.planning.formulation;

import org.caudal.model.InitialState;
import org.caudal.optimization.Sum;
import org.caudal.planning.Shortfall;

/**
 * A thermal plant's ramp limits. Each row gives the largest change in each of the four cases (stays on, starts, stops,
 * stays off), which has the same solutions as the textbook row and a tighter relaxation.
 *
 * @param unit the plant
 * @param draft the program
 */
record Ramps(ThermalUnit unit, Draft draft) {
	void add() {
		boolean initialOutputKnown = unit.plant().getInitialState() == InitialState.OFF
				|| unit.plant().isSetInitialMw();
		for (int t = initialOutputKnown ? 0 : 1; t < unit.output().length; t++) {
			limitRise(t, unit.limits().rise()[t], unit.limits().startup()[t]);
			limitFall(t, unit.limits().fall()[t], unit.limits().shutdown()[t]);
		}
	}

	private void limitRise(int t, double w, double su) {
		double lowBefore = t == 0 ? unit.plant().getInitialMw() : unit.limits().min()[t - 1];
		double high = unit.limits().max()[t];
		if (w < high - lowBefore || su < high && isOnlyLimit(t)) {
			Sum row = staysOn(withPrevious(unit.reach(t), -1, t), t, Math.min(w, high - lowBefore),
					Shortfall.Cause.RAMP_UP);
			draft.program().atMost(draft.name("ramp up", unit.plant(), t),
					row.minus(Math.min(su, high), unit.commitment().start()[t]).plus(lowBefore,
							unit.commitment().stop()[t]),
					0);
		}
	}

	private void limitFall(int t, double x, double sd) {
		double highBefore = t == 0 ? unit.plant().getInitialMw() : unit.limits().max()[t - 1];
		double low = unit.limits().min()[t];
		if (x < highBefore - low || sd < highBefore && isOnlyLimit(t)) {
			Sum row = staysOn(withPrevious(new Sum().minus(unit.output()[t]), 1, t), t, Math.min(x, highBefore - low),
					Shortfall.Cause.RAMP_DOWN);
			draft.program().atMost(draft.name("ramp down", unit.plant(), t),
					row.minus(Math.min(sd, highBefore), unit.commitment().stop()[t]).plus(low,
							unit.commitment().start()[t]),
					0);
		}
	}

	/** Elsewhere {@link Ceilings} limits the output at a start or a stop. */
	private boolean isOnlyLimit(int t) {
		return t == 0 || draft.leeway().isGranted();
	}

	/** Adds {@code sign × p_{t-1}}. */
	private Sum withPrevious(Sum row, int sign, int t) {
		return t == 0 ? row.plus(sign * unit.plant().getInitialMw()) : row.plus(sign, unit.output()[t - 1]);
	}

	/** Allows a change while the plant is on in both periods, which is when {@code v_t - y_t} is 1. */
	private Sum staysOn(Sum row, int t, double allowedMw, Shortfall.Cause cause) {
		return row.minus(allowedMw, unit.commitment().on()[t]).plus(allowedMw, unit.commitment().start()[t])
				.plus(draft.leeway().on(cause, unit.plant(), t, 1).times(-1));
	}
}
