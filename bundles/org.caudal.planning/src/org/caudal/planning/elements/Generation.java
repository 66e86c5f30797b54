package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.MARKET__LEVY_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;

import org.caudal.model.Plant;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;

/** What all plants have in common: their output is supply, and bears a levy and a variable cost. */
final class Generation {
	private Generation() {
	}

	/** Counts a plant's output as supply, and charges its market's levy on it. */
	static void supply(Plant plant, Variable[] outputMw, ModelBuilder model) {
		model.power().give(plant, plant.getMarket(), outputMw);
		model.schedule().add(Quantity.OUTPUT_MW, plant, outputMw);
		model.postPerMwh(Account.LEVIES, plant, model.input(plant.getMarket(), MARKET__LEVY_PER_MWH), outputMw);
	}

	static void chargeVariableCost(Plant plant, Variable[] outputMw, ModelBuilder model) {
		model.postPerMwh(Account.VARIABLE_COST, plant, model.input(plant, PLANT__VARIABLE_COST_PER_MWH), outputMw);
	}
}
