package org.caudal.planning.elements;

import java.util.OptionalDouble;

import org.caudal.optimization.Sum;
import org.caudal.planning.Limit;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.PlantState;

/**
 * A thermal plant's ramp limits. Each row gives the largest change in each of the four cases (stays on, starts, stops,
 * stays off), which has the same solutions as the textbook row and a tighter relaxation.
 *
 * @param unit the plant
 * @param model the program being written
 */
record Ramps(ThermalUnit unit, ModelBuilder model) {
	void add() {
		for (int t = openingMw().isPresent() ? 0 : 1; t < unit.output().length; t++) {
			limitRise(t, unit.limits().rise()[t], unit.limits().startup()[t]);
			limitFall(t, unit.limits().fall()[t], unit.limits().shutdown()[t]);
		}
	}

	private OptionalDouble openingMw() {
		return model.opening(unit.plant()).map(PlantState::outputMw).orElse(OptionalDouble.empty());
	}

	private void limitRise(int t, double w, double su) {
		double lowBefore = t == 0 ? openingMw().orElseThrow() : unit.limits().min()[t - 1];
		double high = unit.limits().max()[t];
		if (w < high - lowBefore || su < high && isOnlyLimit(t)) {
			Sum row = staysOn(withPrevious(unit.reach(t), -1, t), t, Math.min(w, high - lowBefore),
					Limit.RAMP_UP);
			model.program().atMost(model.name("ramp up", unit.plant(), t),
					row.minus(Math.min(su, high), unit.commitment().start()[t]).plus(lowBefore,
							unit.commitment().stop()[t]),
					0);
		}
	}

	private void limitFall(int t, double x, double sd) {
		double highBefore = t == 0 ? openingMw().orElseThrow() : unit.limits().max()[t - 1];
		double low = unit.limits().min()[t];
		if (x < highBefore - low || sd < highBefore && isOnlyLimit(t)) {
			Sum row = staysOn(withPrevious(new Sum().minus(unit.output()[t]), 1, t), t, Math.min(x, highBefore - low),
					Limit.RAMP_DOWN);
			model.program().atMost(model.name("ramp down", unit.plant(), t),
					row.minus(Math.min(sd, highBefore), unit.commitment().stop()[t]).plus(low,
							unit.commitment().start()[t]),
					0);
		}
	}

	/** Elsewhere {@link OutputLimits} limits the output at a start or a stop. */
	private boolean isOnlyLimit(int t) {
		return t == 0 || model.slacks().areAllowed();
	}

	/** Adds {@code sign × p_{t-1}}. */
	private Sum withPrevious(Sum row, int sign, int t) {
		return t == 0 ? row.plus(sign * openingMw().orElseThrow()) : row.plus(sign, unit.output()[t - 1]);
	}

	/** Allows a change while the plant is on in both periods, which is when {@code v_t - y_t} is 1. */
	private Sum staysOn(Sum row, int t, double allowedMw, Limit cause) {
		return row.minus(allowedMw, unit.commitment().on()[t]).plus(allowedMw, unit.commitment().start()[t])
				.plus(model.slacks().above(cause, unit.plant(), t, 1));
	}
}
