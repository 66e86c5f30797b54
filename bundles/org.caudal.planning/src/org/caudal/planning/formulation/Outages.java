package org.caudal.planning.formulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Market;
import org.caudal.model.Plant;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.scenarios.ScenarioMatrix;

/**
 * The plants of a market that are not fully available in one period of a scenario.
 *
 * @param shares the share that each is available
 */
record Outages(Map<Plant, Double> shares) {
	static final Outages NONE = new Outages(Map.of());

	/** Those of each of some scenarios. Availability that is not joined to them counts at its mean. */
	static List<Outages> byScenario(Market market, int t, ScenarioNames scenarios, ModelBuilder model) {
		Optional<ScenarioMatrix> table = model.futures().availability();
		List<Plant> plants = table.stream().flatMap(each -> each.elements().stream()).map(Plant.class::cast)
				.filter(plant -> plant.getMarket() == market && model.mayFail(plant)).toList();
		if (plants.isEmpty()) {
			return Collections.nCopies(scenarios.count(), NONE);
		}
		Optional<int[]> own = table.get().labels().indicesFor(scenarios);
		List<Map<Plant, Double>> all = Stream.<Map<Plant, Double>>generate(LinkedHashMap::new).limit(scenarios.count())
				.toList();
		for (Plant plant : plants) {
			double[] values = table.get().values(plant, t);
			double mean = table.get().mean(values);
			for (int k = 0; k < all.size(); k++) {
				double share = own.isPresent() ? values[own.get()[k]] : mean;
				if (share < 1) {
					all.get(k).put(plant, share + 0.0);
				}
			}
		}
		return all.stream().map(Outages::new).toList();
	}

	/** The scenarios that have each distinct set of outages. */
	static Map<Outages, List<Integer>> group(List<Outages> byScenario) {
		return IntStream.range(0, byScenario.size()).boxed()
				.collect(Collectors.groupingBy(byScenario::get, LinkedHashMap::new, Collectors.toList()));
	}

	/** Takes from the planned supply what is not delivered. */
	Sum deduct(Sum supplyMw, int t, ModelBuilder model) {
		shares.forEach((plant, share) -> supplyMw.minus(1 - share, output(plant, t, model)));
		return supplyMw;
	}

	/** The most that can go undelivered, whatever the plan. */
	double lostCapacityMw(int t, ModelBuilder model) {
		return shares.entrySet().stream()
				.mapToDouble(each -> (1 - each.getValue()) * output(each.getKey(), t, model).upper()).sum();
	}

	private static Variable output(Plant plant, int t, ModelBuilder model) {
		return model.schedule().variables(Quantity.OUTPUT_MW, plant)[t];
	}
}
