package org.caudal.planning.scenarios;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

import org.caudal.model.DataKind;
import org.caudal.model.DemandUnit;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.PriceUnit;
import org.caudal.model.Study;
import org.caudal.model.schema.Joins;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.optimization.Scenarios;
import org.caudal.statistics.Sample;

/**
 * One table of scenarios, such as prices or demand, in canonical units.
 *
 * @param elements the elements that have rows, in the study's order
 * @param periods the number of periods
 * @param names the scenarios' names
 * @param scenarios a component for each of those elements and each period, element by element
 */
public record ScenarioMatrix(List<? extends Element> elements, int periods, List<String> names, Scenarios scenarios) {
	private static final double THOUSAND = 1000;

	/** Demand in MW; empty if the study has none. */
	public static Optional<ScenarioMatrix> demandMw(Study study) {
		DemandUnit unit = study.getSettings().getDemandUnit();
		return of(study, DataKind.DEMAND, (value, hours) -> switch (unit) {
		case MW -> value;
		case MWH -> value / hours;
		case GWH -> value * THOUSAND / hours;
		});
	}

	/** Prices for each MWh; empty if the study has none. */
	public static Optional<ScenarioMatrix> pricesPerMwh(Study study) {
		PriceUnit unit = study.getSettings().getPricePer();
		return of(study, DataKind.PRICES, (value, hours) -> switch (unit) {
		case MWH -> value;
		case KWH -> value * THOUSAND;
		case GWH -> value / THOUSAND;
		});
	}

	private static Optional<ScenarioMatrix> of(Study study, DataKind kind, DoubleBinaryOperator canonical) {
		double[] hours = study.getPeriods().stream().mapToDouble(Period::getHours).toArray();
		return ScenarioTable.of(study, kind).map(table -> {
			double[][] values = table.values();
			for (double[] row : values) {
				Arrays.setAll(row, j -> canonical.applyAsDouble(row[j], hours[j % hours.length]));
			}
			return new ScenarioMatrix(table.markets(), hours.length, table.names(),
					new Scenarios(values, table.weights()));
		});
	}

	/** The number of scenarios. */
	public int count() {
		return scenarios.count();
	}

	/** Whether an element has rows. */
	public boolean has(Element element) {
		return elements.contains(element);
	}

	/** An element's values in one period, by scenario. */
	public double[] values(Element element, int period) {
		return scenarios.marginal(component(element, period));
	}

	/** The same, sorted and with their weights. */
	public Sample sample(Element element, int period) {
		return Sample.weighted(values(element, period), scenarios.weights());
	}

	/** The weighted mean of a value for each scenario. */
	public double mean(double[] byScenario) {
		return IntStream.range(0, count()).mapToDouble(k -> scenarios.weight(k) * byScenario[k]).sum();
	}

	/** The component that stands for an element in a period. */
	public int component(Element element, int period) {
		return elements.indexOf(element) * periods + period;
	}

	/** Some of the scenarios, by index. */
	public ScenarioMatrix only(int... chosen) {
		double[][] values = Arrays.stream(chosen).mapToObj(
				k -> IntStream.range(0, scenarios.dimension()).mapToDouble(j -> scenarios.value(k, j)).toArray())
				.toArray(double[][]::new);
		double[] weights = Arrays.stream(chosen).mapToDouble(k -> chosen.length == 1 ? 1 : scenarios.weight(k))
				.toArray();
		return new ScenarioMatrix(elements, periods, Arrays.stream(chosen).mapToObj(names::get).toList(),
				new Scenarios(values, weights));
	}

	/** For each scenario of another table, the index of the same one here; empty unless the two are joined. */
	public Optional<int[]> indicesFor(ScenarioMatrix other) {
		return Joins.indices(other.names, other.scenarios.weights(), names, scenarios.weights());
	}

	/** Splits a value for each component into the elements' rows. */
	public Map<String, Numbers> byElement(double[] components) {
		Map<String, Numbers> rows = new LinkedHashMap<>();
		elements.forEach(element -> {
			int first = component(element, 0);
			rows.put(element.getName(), Numbers.generate(periods, t -> components[first + t]));
		});
		return rows;
	}
}
