package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.BATTERY__CHARGE_MW;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__MAX_MWH;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__MIN_MWH;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__VARIABLE_COST_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;

import org.caudal.model.Battery;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Slacks;
import org.caudal.planning.builder.Stocks;
import org.caudal.planning.builder.Window;

/** A battery. It buys and sells at its market's price, and never does both in one period. */
final class BatteryFormulation implements ElementFormulation<Battery> {
	/** In a diagnosis a MWh short at the end counts 1, so that is blamed before the limits on the way. */
	private static final double LIMIT_WEIGHT = 10;
	private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

	@Override
	public void add(Battery battery, ModelBuilder model) {
		Window.Input maxMw = model.input(battery, FACILITY__MAX_MW);
		Window.Input chargeMw = model.input(battery, BATTERY__CHARGE_MW);
		Variable[] charge = model.continuous("charge", battery, t -> 0, t -> chargeMw.orElse(t, maxMw.at(t)));
		Variable[] discharge = model.continuous("discharge", battery, t -> 0, maxMw::at);
		Variable[] stored = model.byPeriod(t -> stored(battery, t, model));
		Stocks.Stock stock = new Stocks.Stock(battery, Quantity.STORED_MWH.id());
		for (int t = 0; t < stored.length; t++) {
			// The row is in MW, so that a solver's tolerance means the same over any period.
			double perHour = 1 / model.window().hours(t);
			Sum before = t == 0 ? model.stocks().open(stock, battery.getInitialMwh()) : Sum.of(stored[t - 1]);
			Sum balance = new Sum().plus(battery.getChargeEfficiency(), charge[t])
					.minus(1 / battery.getDischargeEfficiency(), discharge[t]).minus(perHour, stored[t])
					.plus(before.terms().times(perHour)).plus(perHour * before.constant());
			model.margins().gainMovesNextRow(Quantity.MARGINAL_STORAGE_VALUE_PER_MWH, battery, t, -perHour);
			model.program().exactly(model.name("energy", battery, t), balance, 0);
		}
		model.stocks().close(stock, stored[stored.length - 1]);
		model.exclude(battery, charge, discharge);
		model.power().take(battery, battery.getMarket(), charge);
		model.power().give(battery, battery.getMarket(), discharge);
		model.postPerMwh(Account.VARIABLE_COST, battery, model.input(battery, BATTERY__VARIABLE_COST_PER_MWH),
				discharge);
		model.schedule().add(Quantity.CHARGE_MW, battery, charge);
		model.schedule().add(Quantity.DISCHARGE_MW, battery, discharge);
		model.schedule().add(Quantity.STORED_MWH, battery, stored);
	}

	private static Variable stored(Battery battery, int t, ModelBuilder model) {
		double min = model.input(battery, BATTERY__MIN_MWH).at(t);
		double max = model.input(battery, BATTERY__MAX_MWH).at(t);
		double end = battery.isSetFinalMwh() ? battery.getFinalMwh() : battery.getInitialMwh();
		Slacks slacks = model.slacks();
		Variable stored = slacks.variable("stored", battery, t, 0, slacks.areAllowed() ? NO_LIMIT : max,
				new Slacks.Floor(Limit.MIN_ENERGY, min, LIMIT_WEIGHT),
				new Slacks.Floor(Limit.FINAL_ENERGY, model.window().endsHorizon(t) && end > min ? end : 0, 1));
		if (slacks.areAllowed()) {
			// Unlike a reservoir it cannot spill, so a capacity that shrinks may be out of reach.
			model.program().atMost(model.name("capacity", battery, t),
					Sum.of(stored).plus(slacks.above(Limit.MAX_ENERGY, battery, t, LIMIT_WEIGHT)), max);
		}
		return stored;
	}
}
