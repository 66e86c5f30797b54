package org.caudal.planning.scenarios;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

import org.caudal.model.Objective;
import org.caudal.model.Study;

/** All that is uncertain in a study. Profit has a value in each scenario of the prices. */
public final class Futures {
	private final Optional<ScenarioMatrix> prices;
	private final Optional<ScenarioMatrix> demand;
	private final Map<ScenarioMatrix, Optional<int[]>> joinedToPrices = new IdentityHashMap<>();

	private Futures(Optional<ScenarioMatrix> prices, Optional<ScenarioMatrix> demand) {
		this.prices = prices;
		this.demand = demand;
	}

	/** The scenarios of a valid study. */
	public static Futures of(Study study) {
		return new Futures(study.getSettings().getObjective() == Objective.PROFIT ? ScenarioMatrix.pricesPerMwh(study)
				: Optional.empty(), ScenarioMatrix.demandMw(study));
	}

	/** The same with other demand. */
	public Futures withDemand(ScenarioMatrix other) {
		return new Futures(prices, Optional.of(other));
	}

	/** Prices for each MWh; empty under the cost objective. */
	public Optional<ScenarioMatrix> prices() {
		return prices;
	}

	/** Demand in MW. */
	public Optional<ScenarioMatrix> demand() {
		return demand;
	}

	/** Whether a table's spread reaches the profit's, as opposed to counting at its mean. */
	public boolean isJoinedToPrices(ScenarioMatrix table) {
		return indicesByPriceScenario(table).isPresent();
	}

	/** Turns a value for each scenario of a table into one for each scenario of the prices. */
	public double[] byPriceScenario(ScenarioMatrix table, double[] values) {
		Optional<int[]> indices = indicesByPriceScenario(table);
		if (indices.isPresent()) {
			return Arrays.stream(indices.get()).mapToDouble(k -> values[k]).toArray();
		}
		double[] means = new double[prices.map(ScenarioMatrix::count).orElse(1)];
		Arrays.fill(means, table.mean(values));
		return means;
	}

	private Optional<int[]> indicesByPriceScenario(ScenarioMatrix table) {
		return joinedToPrices.computeIfAbsent(table, any -> prices.flatMap(table::indicesFor));
	}
}
