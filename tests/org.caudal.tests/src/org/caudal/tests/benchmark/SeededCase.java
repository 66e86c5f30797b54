package org.caudal.tests.benchmark;

import java.util.Arrays;
import java.util.Random;

import org.caudal.io.scenarios.Sampling;
import org.caudal.model.DataKind;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.ValueException;

/** A new case of the same kind as a known one: other costs, prices and inflows, and demand drawn afresh. */
public final class SeededCase {
	private SeededCase() {
	}

	/** Changes a study, and gives it some number of demand scenarios. */
	public static Study of(Study study, int scenarios, int seed) throws ValueException {
		Random random = new Random(seed * 7919L + study.getDemand().size());
		for (ThermalPlant plant : study.getThermalPlants()) {
			plant.setVariableCostPerMwh(Math.rint(plant.getVariableCostPerMwh() * random.nextDouble(0.8, 1.2)));
			plant.setFixedCostPerH(Math.rint(plant.getFixedCostPerH() * random.nextDouble(0.7, 1.3)));
			plant.setStartupCost(Math.rint(plant.getStartupCost() * random.nextDouble(0.7, 1.3)));
		}
		study.getReservoirs()
				.forEach(reservoir -> reservoir.setInflowM3s(reservoir.getInflowM3s() * random.nextDouble(0.9, 1.2)));
		double[] factors = random.doubles(study.getPeriods().size(), 0.95, 1.05).toArray();
		study.getPrices().forEach(
				row -> row.setValues(Numbers.generate(factors.length, t -> factors[t] * row.getValues().get(t))));
		ScenarioTable demand = new Sampling(scenarios, seed, "lognormal")
				.from(ScenarioTable.of(study, DataKind.DEMAND).orElseThrow(), () -> false);
		Arrays.stream(demand.values()).forEach(row -> Arrays.setAll(row, t -> Math.rint(10 * row[t]) / 10));
		demand.replaceIn(study, DataKind.DEMAND);
		return study;
	}
}
