package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__FIXED_COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_COST;

import org.caudal.model.Balance;
import org.caudal.model.ReserveRule;
import org.caudal.model.ThermalPlant;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Window;

/** A thermal plant's output, costs and reserve. */
final class ThermalFormulation implements ElementFormulation<ThermalPlant> {
	@Override
	public void add(ThermalPlant plant, ModelBuilder model) {
		ThermalLimits limits = ThermalLimits.of(plant, model);
		boolean rampsReserve = model.settings().getBalance() == Balance.EXACT
				&& model.settings().getReserveRule() == ReserveRule.RAMP;
		Variable[] p = model.continuous("output", plant, t -> 0, t -> limits.max()[t]);
		Variable[] r = rampsReserve ? model.continuous("reserve", plant, t -> 0, t -> limits.max()[t])
				: new Variable[0];
		ThermalUnit unit = new ThermalUnit(plant, limits, Commitment.add(plant, limits, model), p, r);
		Variable[] v = unit.commitment().on();
		Window.Input shutdownCost = model.input(plant, THERMAL_PLANT__SHUTDOWN_COST);
		for (int t = 0; t < p.length; t++) {
			model.ledger().post(Account.SHUTDOWN_COST, plant, t, shutdownCost.at(t), unit.commitment().stop()[t]);
			if (model.settings().getBalance() == Balance.EXACT) {
				model.power().reserveMw(plant.getMarket(), t).plus(
						(rampsReserve ? Sum.of(r[t]) : new Sum().plus(limits.max()[t], v[t]).minus(p[t])).terms());
			}
		}
		OutputLimits outputLimits = new OutputLimits(unit, model);
		outputLimits.add();
		new Ramps(unit, model).add();
		StartupCosts.add(unit, model);
		Generation.supply(plant, p, model);
		if (plant.getCostCurve().isEmpty()) {
			addPlainCosts(unit, model);
		} else {
			CostCurve.add(unit, outputLimits, model);
		}
		FuelFormulation.split(plant, p, model);
		model.schedule().add(Quantity.ON, plant, v);
	}

	private static void addPlainCosts(ThermalUnit unit, ModelBuilder model) {
		Window.Input fixedCost = model.input(unit.plant(), THERMAL_PLANT__FIXED_COST_PER_H);
		Variable[] v = unit.commitment().on();
		for (int t = 0; t < v.length; t++) {
			if (unit.limits().min()[t] > 0) {
				model.program().atLeast(model.name("min output", unit.plant(), t),
						Sum.of(unit.output()[t]).minus(unit.limits().min()[t], v[t]), 0);
			}
			model.ledger().post(Account.FIXED_COST, unit.plant(), t, model.window().hours(t) * fixedCost.at(t), v[t]);
		}
		Generation.chargeVariableCost(unit.plant(), unit.output(), model);
	}
}
