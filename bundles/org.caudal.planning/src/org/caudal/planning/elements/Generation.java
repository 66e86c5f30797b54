package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.MARKET__LEVY_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;

import java.util.Arrays;
import java.util.Optional;

import org.caudal.model.Plant;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Window;
import org.caudal.planning.scenarios.Futures;

/**
 * What all plants have in common: their output is supply, and bears a levy and a variable cost. In a plan, an outage
 * takes its share of the planned output. A stage knows its outages, and they scale the plant's limits instead.
 */
final class Generation {
	private Generation() {
	}

	/** Counts a plant's output as supply, takes back the revenue of what it fails to deliver, and charges the levy. */
	static void supply(Plant plant, Variable[] outputMw, ModelBuilder model) {
		model.power().give(plant, plant.getMarket(), outputMw);
		model.schedule().add(Quantity.OUTPUT_MW, plant, outputMw);
		for (int t = 0; t < outputMw.length && model.mayFail(plant) && model.futures().prices().isPresent(); t++) {
			double hours = model.window().hours(t);
			double[] lost = model.futures().prices().get().values(plant.getMarket(), model.window().period(t));
			double[] shares = deliveredShares(plant, t, model);
			Arrays.setAll(lost, k -> lost[k] * hours * (shares[k] - 1));
			model.ledger().post(Account.REVENUE, plant, t, lost, Optional.of(outputMw[t]));
		}
		chargeDelivered(Account.LEVIES, plant, model.input(plant.getMarket(), MARKET__LEVY_PER_MWH), outputMw, model);
	}

	static void chargeVariableCost(Plant plant, Variable[] outputMw, ModelBuilder model) {
		chargeDelivered(Account.VARIABLE_COST, plant, model.input(plant, PLANT__VARIABLE_COST_PER_MWH), outputMw,
				model);
	}

	private static void chargeDelivered(Account account, Plant plant, Window.Input perMwh, Variable[] outputMw,
			ModelBuilder model) {
		if (!model.mayFail(plant)) {
			model.postPerMwh(account, plant, perMwh, outputMw);
			return;
		}
		for (int t = 0; t < outputMw.length; t++) {
			double perMw = model.window().hours(t) * perMwh.at(t);
			if (perMw != 0) {
				model.ledger().post(account, plant, t,
						Arrays.stream(deliveredShares(plant, t, model)).map(share -> share * perMw).toArray(),
						Optional.of(outputMw[t]));
			}
		}
	}

	/** The share of its output that a plant delivers, by price scenario. */
	static double[] deliveredShares(Plant plant, int t, ModelBuilder model) {
		Futures futures = model.futures();
		return futures.availability().filter(any -> model.mayFail(plant))
				.map(table -> futures.byPriceScenario(table, table.values(plant, model.window().period(t))))
				.orElseGet(() -> futures.inEveryPriceScenario(1));
	}

	/** The mean of those shares. */
	static double meanDeliveredShare(Plant plant, int t, ModelBuilder model) {
		return model.mayFail(plant) ? model.futures().meanShare(plant, model.window().period(t)) : 1;
	}

	/** What a plant's least and highest output are scaled by. */
	static double limitShare(Plant plant, int t, ModelBuilder model) {
		return model.window().isStage() ? model.futures().meanShare(plant, model.window().period(t)) : 1;
	}
}
