package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__FIXED_COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_COST;

import org.caudal.model.Balance;
import org.caudal.model.ReserveRule;
import org.caudal.model.Settings;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;

/** A thermal plant's output, costs and reserve. */
final class ThermalFormulation {
	private ThermalFormulation() {
	}

	static void add(ThermalPlant plant, Settings settings, Draft draft) {
		ThermalLimits limits = ThermalLimits.of(plant, draft.horizon());
		boolean rampsReserve = settings.getBalance() == Balance.EXACT && settings.getReserveRule() == ReserveRule.RAMP;
		Variable[] p = draft.continuous("output", plant, t -> 0, t -> limits.max()[t]);
		Variable[] r = rampsReserve ? draft.continuous("reserve", plant, t -> 0, t -> limits.max()[t])
				: new Variable[0];
		ThermalUnit unit = new ThermalUnit(plant, limits, Commitment.add(plant, draft), p, r);
		Variable[] v = unit.commitment().on();
		ByPeriod shutdownCost = ByPeriod.of(plant, THERMAL_PLANT__SHUTDOWN_COST);
		for (int t = 0; t < p.length; t++) {
			draft.profit().minus(shutdownCost.at(t), unit.commitment().stop()[t]);
			draft.reserveMw(plant.getMarket(), t)
					.plus((rampsReserve ? Sum.of(r[t]) : new Sum().plus(limits.max()[t], v[t]).minus(p[t])).terms());
		}
		Ceilings ceilings = new Ceilings(unit, draft);
		ceilings.add();
		new Ramps(unit, draft).add();
		StartupCosts.add(unit, draft);
		draft.supply(plant, p);
		if (plant.getCostCurve().isEmpty()) {
			addPlainCosts(unit, draft);
		} else {
			CostCurve.add(unit, ceilings, draft);
		}
		draft.readout().add(Quantity.ON, plant, 1, v);
	}

	private static void addPlainCosts(ThermalUnit unit, Draft draft) {
		ByPeriod fixedCost = ByPeriod.of(unit.plant(), THERMAL_PLANT__FIXED_COST_PER_H);
		Variable[] v = unit.commitment().on();
		for (int t = 0; t < v.length; t++) {
			if (unit.limits().min()[t] > 0) {
				draft.program().atLeast(draft.name("min output", unit.plant(), t),
						Sum.of(unit.output()[t]).minus(unit.limits().min()[t], v[t]), 0);
			}
			draft.profit().minus(draft.horizon().hours(t) * fixedCost.at(t), v[t]);
		}
		draft.chargeVariableCost(unit.plant(), unit.output());
	}
}
