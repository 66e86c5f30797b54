package org.caudal.planning.elements;

import java.util.Optional;

import org.caudal.model.ThermalPlant;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Limit;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.PlantState;
import org.caudal.planning.builder.Window;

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

	static Commitment add(ThermalPlant plant, ThermalLimits limits, ModelBuilder model) {
		ProgramBuilder program = model.program();
		Window window = model.window();
		Optional<PlantState> opening = model.opening(plant);
		Variable[] v = model.byPeriod(t -> {
			boolean available = limits.max()[t] > 0;
			return program.integer(model.name("on", plant, t), plant.isMustRun() && available ? 1 : 0,
					available ? 1 : 0);
		});
		Variable[] y = model.byPeriod(t -> program.binary(model.name("start", plant, t)));
		Variable[] z = model.byPeriod(t -> program.binary(model.name("stop", plant, t)));
		for (int t = 0; t < window.size(); t++) {
			Sum before = t > 0 ? Sum.of(v[t - 1])
					: opening.map(state -> new Sum().plus(state.on() ? 1 : 0))
							.orElseGet(() -> Sum.of(program.continuous(model.name("was on", plant, 0), 0, 1)));
			program.exactly(model.name("switch", plant, t), before.plus(y[t]).minus(z[t]).minus(v[t]), 0);
			// The turn-on and turn-off inequalities of Rajan and Takriti (2005). They also forbid y = z = 1.
			Sum starts = recent(y, t, plant.getMinUpH(), window);
			Sum stops = recent(z, t, plant.getMinDownH(), window);
			if (opening.isPresent() && window.beginsWithin(t, window.start(0) - opening.get().hours(),
					opening.get().on() ? plant.getMinUpH() : plant.getMinDownH())) {
				(opening.get().on() ? starts : stops).plus(1);
			}
			program.atMost(model.name("min up", plant, t), starts.minus(v[t])
					.plus(model.slacks().above(Limit.MIN_UP, plant, t, SWITCH_WEIGHT)), 0);
			program.atMost(model.name("min down", plant, t), stops.plus(v[t])
					.plus(model.slacks().above(Limit.MIN_DOWN, plant, t, SWITCH_WEIGHT)), 1);
		}
		return new Commitment(v, y, z);
	}

	/** The switches in period t, and in the periods that began less than a duration before it. */
	private static Sum recent(Variable[] switches, int t, double durationH, Window window) {
		Sum sum = Sum.of(switches[t]);
		for (int s = t - 1; s >= 0 && window.beginsWithin(t, window.start(s), durationH); s--) {
			sum.plus(switches[s]);
		}
		return sum;
	}
}
