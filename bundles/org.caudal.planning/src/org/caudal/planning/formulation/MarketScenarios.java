package org.caudal.planning.formulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;

import org.caudal.model.DemandUnit;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.PriceUnit;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioRows;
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
		return of(study, study.getDemand(), (value, hours) -> switch (unit) {
		case MW -> value;
		case MWH -> value / hours;
		case GWH -> value * THOUSAND / hours;
		});
	}

	/** Prices for each MWh; empty if the study has none. */
	public static Optional<MarketScenarios> pricesPerMwh(Study study) {
		PriceUnit unit = study.getSettings().getPricePer();
		return of(study, study.getPrices(), (value, hours) -> switch (unit) {
		case MWH -> value;
		case KWH -> value * THOUSAND;
		case GWH -> value / THOUSAND;
		});
	}

	private static Optional<MarketScenarios> of(Study study, List<ScenarioRow> rows, DoubleBinaryOperator canonical) {
		if (rows.isEmpty()) {
			return Optional.empty();
		}
		Set<Market> present = rows.stream().map(ScenarioRow::getMarket).collect(Collectors.toSet());
		List<Market> markets = study.getMarkets().stream().filter(present::contains).toList();
		double[] hours = study.getPeriods().stream().mapToDouble(Period::getHours).toArray();
		List<List<ScenarioRow>> groups = List.copyOf(ScenarioRows.byScenario(rows));
		double[][] values = new double[groups.size()][markets.size() * hours.length];
		double[] weights = new double[groups.size()];
		for (int k = 0; k < groups.size(); k++) {
			for (ScenarioRow row : groups.get(k)) {
				weights[k] = row.isSetProbability() ? row.getProbability() : 1;
				int offset = markets.indexOf(row.getMarket()) * hours.length;
				for (int t = 0; t < hours.length; t++) {
					values[k][offset + t] = canonical.applyAsDouble(row.getValues().get(t), hours[t]);
				}
			}
		}
		return Optional.of(new MarketScenarios(markets, hours.length, new Scenarios(values, weights)));
	}

	/** A market's values in one period, by scenario. */
	public Sample sample(Market market, int period) {
		return Sample.weighted(scenarios.marginal(component(market, period)), scenarios.weights());
	}

	/** The component that stands for a market in a period. */
	public int component(Market market, int period) {
		return markets.indexOf(market) * periods + period;
	}

	/** Splits a value for each component into the markets' rows. */
	Map<String, Numbers> byMarket(double[] components) {
		Map<String, Numbers> rows = new LinkedHashMap<>();
		markets.forEach(
				market -> rows.put(market.getName(), Numbers.generate(periods, t -> components[component(market, t)])));
		return rows;
	}
}
