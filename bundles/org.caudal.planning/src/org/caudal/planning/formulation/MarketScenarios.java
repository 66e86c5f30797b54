package org.caudal.planning.formulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

import org.caudal.model.DataKind;
import org.caudal.model.DemandUnit;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.PriceUnit;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.optimization.Scenarios;
import org.caudal.statistics.Sample;

/**
 * A study's prices or demand in canonical units.
 *
 * @param markets the markets that have rows, in the study's order
 * @param periods the number of periods
 * @param scenarios a component for each of those markets and each period, market by market
 */
public record MarketScenarios(List<Market> markets, int periods, Scenarios scenarios) {

	private static final double THOUSAND = 1000;

	/** Demand in MW; empty if the study has none. */
	public static Optional<MarketScenarios> demandMw(Study study) {
		DemandUnit unit = study.getSettings().getDemandUnit();
		return of(study, DataKind.DEMAND, (value, hours) -> switch (unit) {
		case MW -> value;
		case MWH -> value / hours;
		case GWH -> value * THOUSAND / hours;
		});
	}

	/** Prices for each MWh; empty if the study has none. */
	public static Optional<MarketScenarios> pricesPerMwh(Study study) {
		PriceUnit unit = study.getSettings().getPricePer();
		return of(study, DataKind.PRICES, (value, hours) -> switch (unit) {
		case MWH -> value;
		case KWH -> value * THOUSAND;
		case GWH -> value / THOUSAND;
		});
	}

	private static Optional<MarketScenarios> of(Study study, DataKind kind, DoubleBinaryOperator canonical) {
		double[] hours = study.getPeriods().stream().mapToDouble(Period::getHours).toArray();
		return ScenarioTable.of(study, kind).map(table -> {
			double[][] values = table.values();
			for (double[] row : values) {
				Arrays.setAll(row, j -> canonical.applyAsDouble(row[j], hours[j % hours.length]));
			}
			return new MarketScenarios(table.markets(), hours.length, new Scenarios(values, table.weights()));
		});
	}

	/** A market's values in one period, by scenario. */
	public Sample sample(Market market, int period) {
		return Sample.weighted(scenarios.marginal(component(market, period)), scenarios.weights());
	}

	/** The component that stands for a market in a period. */
	public int component(Market market, int period) {
		return markets.indexOf(market) * periods + period;
	}

	/** Some of the scenarios, by index. */
	public MarketScenarios only(int[] chosen) {
		double[][] values = Arrays.stream(chosen).mapToObj(
				k -> IntStream.range(0, scenarios.dimension()).mapToDouble(j -> scenarios.value(k, j)).toArray())
				.toArray(double[][]::new);
		return new MarketScenarios(markets, periods,
				new Scenarios(values, Arrays.stream(chosen).mapToDouble(scenarios::weight).toArray()));
	}

	/** Splits a value for each component into the markets' rows. */
	public Map<String, Numbers> byMarket(double[] components) {
		Map<String, Numbers> rows = new LinkedHashMap<>();
		markets.forEach(
				market -> rows.put(market.getName(), Numbers.generate(periods, t -> components[component(market, t)])));
		return rows;
	}
}
