package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__FIXED_COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_COST;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COST;

import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;

/** A thermal plant's output, costs and reserve. */
final class ThermalFormulation {
	private ThermalFormulation() {
	}

	static void add(ThermalPlant plant, Draft draft) {
		ByPeriod minMw = ByPeriod.of(plant, PLANT__MIN_MW);
		ByPeriod maxMw = ByPeriod.of(plant, FACILITY__MAX_MW);
		ByPeriod fixedCost = ByPeriod.of(plant, THERMAL_PLANT__FIXED_COST_PER_H);
		ByPeriod startupCost = ByPeriod.of(plant, THERMAL_PLANT__STARTUP_COST);
		ByPeriod shutdownCost = ByPeriod.of(plant, THERMAL_PLANT__SHUTDOWN_COST);

		Variable[] p = draft.continuous("output", plant, t -> 0, maxMw::at);
		Commitment commitment = Commitment.add(plant, draft);
		Variable[] v = commitment.on();
		for (int t = 0; t < p.length; t++) {
			draft.program().atMost(draft.name("max output", plant, t), Sum.of(p[t]).minus(maxMw.at(t), v[t]), 0);
			if (minMw.at(t) > 0) {
				draft.program().atLeast(draft.name("min output", plant, t), Sum.of(p[t]).minus(minMw.at(t), v[t]), 0);
			}
			draft.profit().minus(draft.horizon().hours(t) * fixedCost.at(t), v[t])
					.minus(startupCost.at(t), commitment.start()[t]).minus(shutdownCost.at(t), commitment.stop()[t]);
			draft.reserveMw(plant.getMarket(), t).plus(maxMw.at(t), v[t]).minus(p[t]);
		}
		new Ramps(plant, p, commitment, draft).add();
		draft.generate(plant, p);
		draft.readout().add(Quantity.ON, plant, 1, v);
	}
}
