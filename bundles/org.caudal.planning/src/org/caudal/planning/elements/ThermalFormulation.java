package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__FIXED_COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_COST;

import java.util.function.IntToDoubleFunction;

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
		if (model.window().isStage() && PlantTraits.isFlexible(plant)) {
			addAlwaysOn(plant, model);
		} else {
			addCommitted(plant, model);
		}
	}

	/**
	 * A stage is solved millions of times and never presolved, so it pays to leave out a commitment that is no choice.
	 */
	private static void addAlwaysOn(ThermalPlant plant, ModelBuilder model) {
		ThermalLimits limits = ThermalLimits.of(plant, model);
		IntToDoubleFunction on = t -> limits.max()[t] > 0 ? 1 : 0;
		Variable[] p = model.continuous("output", plant, t -> on.applyAsDouble(t) * limits.min()[t],
				t -> limits.max()[t]);
		Window.Input fixedCost = model.input(plant, THERMAL_PLANT__FIXED_COST_PER_H);
		for (int t = 0; t < p.length; t++) {
			model.ledger().post(Account.FIXED_COST, plant, t,
					on.applyAsDouble(t) * model.window().hours(t) * fixedCost.at(t), model.one());
			model.power().reserveMw(plant.getMarket(), t).plus(limits.max()[t]).minus(p[t]);
		}
		Generation.supply(plant, p, model);
		Generation.chargeVariableCost(plant, p, model);
		FuelFormulation.split(plant, p, model);
		model.schedule().add(Quantity.ON, plant, on, model.byPeriod(t -> model.one()));
	}

	private static void addCommitted(ThermalPlant plant, ModelBuilder model) {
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
