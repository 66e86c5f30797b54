package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.FUEL__MAX_MMBTU_PER_DAY;
import static org.caudal.model.CaudalPackage.Literals.FUEL__PAID_MMBTU_PER_DAY;
import static org.caudal.model.CaudalPackage.Literals.FUEL__PRICE_PER_MMBTU;

import java.util.List;

import org.caudal.model.Burn;
import org.caudal.model.Fuel;
import org.caudal.model.Plant;
import org.caudal.model.ThermalPlant;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Stocks;
import org.caudal.planning.builder.Window;

/** A fuel: its daily limit, its stock, and take or pay. Its rows are in MMBtu an hour, the scale of the plants' MW. */
final class FuelFormulation implements ElementFormulation<Fuel> {
	private static final double HOURS_PER_DAY = 24;
	/** In a diagnosis, a MMBtu counts little, so that a lack of fuel is blamed before the ramps that follow from it. */
	private static final double WEIGHT = 1e-4;
	private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

	/** Splits a plant's output among its fuels. */
	static void split(ThermalPlant plant, Variable[] outputMw, ModelBuilder model) {
		if (plant.getBurns().size() == 1) {
			model.schedule().add(Quantity.OUTPUT_BY_FUEL_MW, plant.getBurns().get(0), outputMw);
		} else if (!plant.getBurns().isEmpty()) {
			plant.getBurns().forEach(burn -> model.schedule().add(Quantity.OUTPUT_BY_FUEL_MW, burn, model
					.continuous("output on " + burn.getFuel().getName(), plant, t -> 0, t -> outputMw[t].upper())));
			for (int t = 0; t < outputMw.length; t++) {
				Sum parts = new Sum().minus(outputMw[t]);
				for (Burn burn : plant.getBurns()) {
					parts.plus(outputOn(burn, t, model));
				}
				model.program().exactly(model.name("fuels", plant, t), parts, 0);
			}
		}
	}

	@Override
	public void add(Fuel fuel, ModelBuilder model) {
		List<Burn> burns = model.study().getThermalPlants().stream().flatMap(plant -> plant.getBurns().stream())
				.filter(burn -> burn.getFuel() == fuel).toList();
		Window window = model.window();
		Window.Input maxPerDay = model.input(fuel, FUEL__MAX_MMBTU_PER_DAY);
		Variable[] burnt = model.continuous("burnt", fuel, t -> 0, t -> NO_LIMIT);
		for (int t = 0; t < burnt.length; t++) {
			Sum needed = new Sum();
			for (Burn burn : burns) {
				needed.plus(burn.getMmbtuPerMwh(), outputOn(burn, t, model));
			}
			cover(fuel, t, "use", needed, burnt[t], model);
			if (maxPerDay.at(t) < NO_LIMIT) {
				model.program().atMost(model.name("daily limit", fuel, t),
						Sum.of(burnt[t])
								.plus(model.slacks().above(Limit.FUEL_LIMIT, fuel, t, WEIGHT * window.hours(t))),
						maxPerDay.at(t) / HOURS_PER_DAY);
			}
		}
		pay(fuel, burns, burnt, model);
		if (fuel.getStockMmbtu() < NO_LIMIT) {
			drawStock(fuel, burnt, model);
		}
		model.schedule().add(Quantity.FUEL_MMBTU, fuel, window::hours, burnt);
	}

	/** An inequality, so that a MMBtu more at the margin need not be burnt. */
	private static void cover(Fuel fuel, int t, String what, Sum needed, Variable amount, ModelBuilder model) {
		Terms terms = needed.terms();
		model.margins().gainMovesNextRow(Quantity.MARGINAL_FUEL_VALUE_PER_MMBTU, fuel, t, 1 / model.window().hours(t));
		model.program().atMost(model.name(what, fuel, t), needed.minus(amount), 0);
		model.onSettling(values -> values[amount.index()] = Math.max(amount.lower(), terms.valueAt(values)));
	}

	/** Each plant bears what it burns when it is available, and the fuel itself what is paid for beyond that. */
	private static void pay(Fuel fuel, List<Burn> burns, Variable[] burnt, ModelBuilder model) {
		Window.Input price = model.input(fuel, FUEL__PRICE_PER_MMBTU);
		Window.Input paidPerDay = model.input(fuel, FUEL__PAID_MMBTU_PER_DAY);
		for (int t = 0; t < burnt.length; t++) {
			double cost = model.window().hours(t) * price.at(t);
			Sum charged = new Sum();
			for (Burn burn : burns) {
				Variable output = outputOn(burn, t, model);
				Plant plant = (Plant) burn.eContainer();
				double rate = burn.getMmbtuPerMwh() * Generation.meanDeliveredShare(plant, t, model);
				charged.plus(rate, output);
				model.ledger().attribute(Account.FUEL_COST, plant, t, cost * rate, output);
				model.ledger().attribute(Account.FUEL_COST, fuel, t, -cost * rate, output);
			}
			Variable paid = model.program().continuous(model.name("paid", fuel, t), paidPerDay.at(t) / HOURS_PER_DAY,
					NO_LIMIT);
			cover(fuel, t, "take or pay", charged, paid, model);
			model.ledger().post(Account.FUEL_COST, fuel, t, cost, paid);
		}
	}

	private static void drawStock(Fuel fuel, Variable[] burnt, ModelBuilder model) {
		Window window = model.window();
		int last = burnt.length - 1;
		Stocks.Stock stock = new Stocks.Stock(fuel, "stock_mmbtu");
		Variable left = model.program().continuous(model.name("stock", fuel, last), 0, NO_LIMIT);
		Sum opening = model.stocks().open(stock, fuel.getStockMmbtu());
		Sum balance = new Sum().plus(opening.terms()).plus(opening.constant())
				.plus(model.slacks().below(Limit.FUEL_STOCK, fuel, last, WEIGHT));
		for (int t = 0; t <= last; t++) {
			balance.minus(window.hours(t), burnt[t]);
		}
		Terms change = balance.terms();
		model.program().exactly(model.name("stock", fuel, last), balance.minus(left), 0);
		model.onSettling(values -> values[left.index()] = Math.max(0, opening.constant() + change.valueAt(values)));
		model.stocks().close(stock, left);
	}

	private static Variable outputOn(Burn burn, int t, ModelBuilder model) {
		return model.schedule().variables(Quantity.OUTPUT_BY_FUEL_MW, burn)[t];
	}
}
