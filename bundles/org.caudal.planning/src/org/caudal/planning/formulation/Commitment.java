package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;

import org.caudal.model.InitialState;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Shortfall;

/**
 * When a thermal plant is on, starts and stops.
 *
 * @param on v, by period
 * @param start y, by period
 * @param stop z, by period
 */
record Commitment(Variable[] on, Variable[] start, Variable[] stop) {

	/** In a diagnosis, a switch that comes too soon counts as this many MW of ramp. */
	private static final double SWITCH_WEIGHT = 1e4;

	static Commitment add(ThermalPlant plant, Draft draft) {
		ProgramBuilder program = draft.program();
		Horizon horizon = draft.horizon();
		ByPeriod maxMw = ByPeriod.of(plant, FACILITY__MAX_MW);
		boolean wasOn = plant.getInitialState() == InitialState.ON;
		Variable[] v = draft.byPeriod(t -> {
			boolean available = maxMw.at(t) > 0;
			return program.integer(draft.name("on", plant, t), plant.isMustRun() && available ? 1 : 0,
					available ? 1 : 0);
		});
		Variable[] y = draft.byPeriod(t -> program.binary(draft.name("start", plant, t)));
		Variable[] z = draft.byPeriod(t -> program.binary(draft.name("stop", plant, t)));
		for (int t = 0; t < horizon.size(); t++) {
			Sum change = Sum.of(y[t], v[Math.max(0, t - 1)]).minus(z[t]).minus(v[t]);
			program.exactly(draft.name("switch", plant, t), t > 0 ? change : change.minus(v[0]).plus(wasOn ? 1 : 0), 0);
			// The turn-on and turn-off inequalities of Rajan and Takriti (2005). They also forbid y = z = 1.
			Sum starts = recent(y, t, plant.getMinUpH(), horizon);
			Sum stops = recent(z, t, plant.getMinDownH(), horizon);
			if (plant.isSetInitialH()
					&& horizon.beginsWithin(t, -plant.getInitialH(), wasOn ? plant.getMinUpH() : plant.getMinDownH())) {
				(wasOn ? starts : stops).plus(1);
			}
			program.atMost(draft.name("min up", plant, t), starts.minus(v[t])
					.plus(draft.leeway().on(Shortfall.Cause.MIN_UP, plant, t, SWITCH_WEIGHT).times(-1)), 0);
			program.atMost(draft.name("min down", plant, t), stops.plus(v[t])
					.plus(draft.leeway().on(Shortfall.Cause.MIN_DOWN, plant, t, SWITCH_WEIGHT).times(-1)), 1);
		}
		return new Commitment(v, y, z);
	}

	/** The switches in period t, and in the periods that began less than a duration before it. */
	private static Sum recent(Variable[] switches, int t, double durationH, Horizon horizon) {
		Sum sum = Sum.of(switches[t]);
		for (int s = t - 1; s >= 0 && horizon.beginsWithin(t, horizon.start(s), durationH); s--) {
			sum.plus(switches[s]);
		}
		return sum;
	}
}
