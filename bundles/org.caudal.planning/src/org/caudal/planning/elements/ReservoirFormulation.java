package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;

import org.caudal.model.Reservoir;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Slacks;
import org.caudal.planning.builder.Stocks;
import org.caudal.planning.builder.Waterways;
import org.caudal.planning.builder.Window;

/** A reservoir's spill, volume and balance, and the water that is on its way to it between windows. */
final class ReservoirFormulation implements ElementFormulation<Reservoir> {
	/** In a diagnosis a hm³ short at the end counts 1, so that is blamed first, and an empty reservoir last. */
	private static final double SPILL_WEIGHT = 2;
	private static final double VOLUME_WEIGHT = 10;
	private static final double NO_FLOOR = Double.NEGATIVE_INFINITY;

	@Override
	public void add(Reservoir reservoir, ModelBuilder model) {
		Window.Input least = model.input(reservoir, RESERVOIR__MIN_SPILL_M3S);
		Variable[] spill = model.byPeriod(t -> model.slacks().variable("spill", reservoir, t, 0,
				Double.POSITIVE_INFINITY, new Slacks.Floor(Limit.MIN_SPILL, least.at(t),
						SPILL_WEIGHT * Waterways.HM3_PER_M3S_HOUR * model.window().hours(t))));
		model.water().move(reservoir, reservoir.getSpillsTo(), reservoir.getDelayH(), 1, spill);
		model.schedule().add(Quantity.SPILL_M3S, reservoir, spill);
		if (model.plansWater()) {
			PlannedWater.addSpill(reservoir, spill, model);
		}
	}

	@Override
	public void balance(Reservoir reservoir, ModelBuilder model) {
		Window window = model.window();
		int last = window.size() - 1;
		Window.Input inflow = model.input(reservoir, RESERVOIR__INFLOW_M3S);
		Variable[] volume = volume(reservoir, model);
		Stocks.Stock stock = new Stocks.Stock(reservoir, Quantity.VOLUME_HM3.id());
		for (int t = 0; t <= last; t++) {
			// The row is in m³/s: in hm³, a solver's tolerance would be a noticeable flow over a short period.
			double m3sPerHm3 = 1 / (Waterways.HM3_PER_M3S_HOUR * window.hours(t));
			Sum before = t == 0 ? model.stocks().open(stock, reservoir.getInitialHm3()) : Sum.of(volume[t - 1]);
			Sum balance = gainM3s(reservoir, t, model)
					.plus(model.futures().meanInflowM3s(reservoir, window.period(t)).orElse(inflow.at(t)))
					.minus(m3sPerHm3, volume[t]).plus(before.terms().times(m3sPerHm3))
					.plus(m3sPerHm3 * before.constant());
			model.margins().gainMovesNextRow(Quantity.MARGINAL_WATER_VALUE_PER_HM3, reservoir, t, -m3sPerHm3);
			model.program().exactly(model.name("water", reservoir, t), balance, 0);
		}
		for (int t = last + 1; model.water().isInTransit(reservoir, last + 1, t); t++) {
			Variable arriving = model.program().continuous(model.name("arriving", reservoir, t), 0,
					Double.POSITIVE_INFINITY);
			model.program().exactly(model.name("transit", reservoir, t), gainM3s(reservoir, t, model).minus(arriving),
					0);
			model.stocks().close(transit(reservoir, t, window), arriving);
		}
		if (window.endsHorizon(last)) {
			double value = reservoir.getWaterValuePerHm3();
			model.ledger().postAtEnd(Account.WATER_VALUE, reservoir, last, value, volume[last],
					-value * reservoir.getInitialHm3());
		}
		if (PlannedWater.isNeeded(model)) {
			PlannedWater.addGain(reservoir, model);
		}
		model.stocks().close(stock, volume[last]);
		model.schedule().add(Quantity.VOLUME_HM3, reservoir, volume);
	}

	private static Variable[] volume(Reservoir reservoir, ModelBuilder model) {
		Window.Input min = model.input(reservoir, RESERVOIR__MIN_HM3);
		Window.Input max = model.input(reservoir, RESERVOIR__MAX_HM3);
		double end = finalHm3(reservoir);
		return model.byPeriod(t -> model.slacks().variable("volume", reservoir, t, NO_FLOOR, max.at(t),
				new Slacks.Floor(Limit.MIN_VOLUME, min.at(t), VOLUME_WEIGHT), new Slacks.Floor(Limit.FINAL_VOLUME,
						model.window().endsHorizon(t) && end > min.at(t) ? end : NO_FLOOR, 1)));
	}

	/** What the window's own decisions bring in a period, and what was released before it. */
	private static Sum gainM3s(Reservoir reservoir, int t, ModelBuilder model) {
		Sum gain = model.water().gainM3s(reservoir, t);
		return model.water().isInTransit(reservoir, 0, t)
				? gain.plus(model.stocks().open(transit(reservoir, t, model.window()), 0).terms())
				: gain;
	}

	private static Stocks.Stock transit(Reservoir reservoir, int t, Window window) {
		return new Stocks.Stock(reservoir, "arriving_m3s." + (window.period(t) + 1));
	}

	private static double finalHm3(Reservoir reservoir) {
		if (reservoir.isSetFinalHm3()) {
			return reservoir.getFinalHm3();
		}
		return reservoir.isSetWaterValuePerHm3() ? 0 : reservoir.getInitialHm3();
	}
}
