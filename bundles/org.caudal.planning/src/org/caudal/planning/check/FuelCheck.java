package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.FUEL__MAX_MMBTU_PER_DAY;
import static org.caudal.model.CaudalPackage.Literals.FUEL__PAID_MMBTU_PER_DAY;
import static org.caudal.model.CaudalPackage.Literals.FUEL__PRICE_PER_MMBTU;
import static org.caudal.model.CaudalPackage.Literals.FUEL__STOCK_MMBTU;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.caudal.model.Burn;
import org.caudal.model.Fuel;
import org.caudal.model.Numbers;
import org.caudal.model.ThermalPlant;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;

/** Adds up what the plants burn of a fuel, checks its limits, and books what is paid for it. */
final class FuelCheck implements ElementCheck<Fuel> {
	/** Checks that the parts of a plant's output, one for each fuel, make up the whole. */
	static void checkSplit(ThermalPlant plant, Audit audit) {
		for (int t = 0; t < audit.periods() && !plant.getBurns().isEmpty(); t++) {
			double sum = 0;
			for (Burn burn : plant.getBurns()) {
				double part = audit.schedule().get(Quantity.OUTPUT_BY_FUEL_MW, burn).get(t);
				audit.between(plant, t, "output_by_fuel_mw", part, 0, Audit.NO_LIMIT);
				sum += part;
			}
			audit.equal(plant, t, "output_by_fuel_mw", sum, audit.schedule().get(Quantity.OUTPUT_MW, plant).get(t));
		}
	}

	@Override
	public void check(Fuel fuel, Audit audit) {
		double[] price = audit.input(fuel, FUEL__PRICE_PER_MMBTU, 0);
		double[] maxPerDay = audit.input(fuel, FUEL__MAX_MMBTU_PER_DAY, Audit.NO_LIMIT);
		double[] paidPerDay = audit.input(fuel, FUEL__PAID_MMBTU_PER_DAY, 0);
		double[] burnt = new double[audit.periods()];
		double[] used = new double[audit.periods()];
		for (ThermalPlant plant : audit.study().getThermalPlants()) {
			plant.getBurns().stream().filter(burn -> burn.getFuel() == fuel).forEach(burn -> {
				Numbers output = audit.schedule().get(Quantity.OUTPUT_BY_FUEL_MW, burn);
				for (int t = 0; t < burnt.length; t++) {
					double mmbtu = output.get(t) * audit.hours(t) * burn.getMmbtuPerMwh();
					burnt[t] += mmbtu;
					used[t] += mmbtu * audit.meanShare(plant, t);
					audit.books().book(Account.FUEL_COST, plant, t, price[t] * mmbtu * audit.meanShare(plant, t));
				}
			});
		}
		// Amounts are compared by the hour, as the plants' MW are.
		for (int t = 0; t < burnt.length; t++) {
			double hours = audit.hours(t);
			audit.equal(fuel, t, "fuel_mmbtu an hour", audit.schedule().get(Quantity.FUEL_MMBTU, fuel).get(t) / hours,
					burnt[t] / hours);
			audit.between(fuel, t, "max_mmbtu_per_day an hour", burnt[t] / hours, -Audit.NO_LIMIT,
					maxPerDay[t] / 24 + audit.missed(Limit.FUEL_LIMIT, fuel, t));
			audit.books().book(Account.FUEL_COST, fuel, t,
					price[t] * Math.max(0, paidPerDay[t] * hours / 24 - used[t]));
		}
		double lacking = IntStream.range(0, burnt.length).mapToDouble(t -> audit.missed(Limit.FUEL_STOCK, fuel, t))
				.sum();
		double allHours = audit.inputs().clock()[burnt.length];
		audit.between(fuel, burnt.length - 1, "stock_mmbtu an hour", Arrays.stream(burnt).sum() / allHours,
				-Audit.NO_LIMIT, (Inputs.own(fuel, FUEL__STOCK_MMBTU, Audit.NO_LIMIT) + lacking) / allHours);
	}
}
