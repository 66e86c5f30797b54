package org.caudal.planning.scenarios;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

import org.caudal.model.DemandUnit;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.optimization.Scenarios;
import org.caudal.statistics.Sample;
import org.eclipse.emf.ecore.EReference;

/**
 * One table of scenarios, such as prices or demand, in canonical units.
 *
 * @param elements the elements that have rows, in the study's order
 * @param periods the number of periods
 * @param labels the scenarios' names and probabilities
 * @param scenarios a component for each of those elements and each period, element by element
 */
public record ScenarioMatrix(List<? extends Element> elements, int periods, ScenarioNames labels, Scenarios scenarios) {
	private static final double THOUSAND = 1000;

	/** Demand in MW; empty if the study has none. */
	public static Optional<ScenarioMatrix> demandMw(Study study) {
		return of(study, STUDY__DEMAND, ScenarioEntry.allOf(study, STUDY__DEMAND));
	}

	/** Prices for each MWh; empty if the study has none. */
	public static Optional<ScenarioMatrix> pricesPerMwh(Study study) {
		return of(study, STUDY__PRICES, ScenarioEntry.allOf(study, STUDY__PRICES));
	}

	/** One of a study's own tables, with no outages drawn; empty if it has no rows. */
	public static Optional<ScenarioMatrix> of(Study study, EReference kind) {
		return of(study, kind, ScenarioEntry.allOf(study, kind));
	}

	static Optional<ScenarioMatrix> of(Study study, EReference kind, List<ScenarioEntry> entries) {
		double[] hours = study.getPeriods().stream().mapToDouble(Period::getHours).toArray();
		DoubleBinaryOperator canonical = canonical(study.getSettings(), kind);
		return ScenarioTable.of(study, entries).map(table -> {
			double[][] values = table.values();
			for (double[] row : values) {
				Arrays.setAll(row, j -> canonical.applyAsDouble(row[j], hours[j % hours.length]));
			}
			Scenarios scenarios = new Scenarios(values, table.weights());
			return new ScenarioMatrix(table.elements(), hours.length,
					new ScenarioNames(table.names(), scenarios.weights()), scenarios);
		});
	}

	/** Takes a value and the hours of its period. */
	private static DoubleBinaryOperator canonical(Settings settings, EReference kind) {
		if (kind == STUDY__PRICES) {
			return switch (settings.getPricePer()) {
			case MWH -> (value, hours) -> value;
			case KWH -> (value, hours) -> value * THOUSAND;
			case GWH -> (value, hours) -> value / THOUSAND;
			};
		}
		return switch (kind == STUDY__DEMAND ? settings.getDemandUnit() : DemandUnit.MW) {
		case MW -> (value, hours) -> value;
		case MWH -> (value, hours) -> value / hours;
		case GWH -> (value, hours) -> value * THOUSAND / hours;
		};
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
		Scenarios part = new Scenarios(values, weights);
		return new ScenarioMatrix(elements, periods,
				new ScenarioNames(Arrays.stream(chosen).mapToObj(labels.names()::get).toList(), part.weights()), part);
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

	/** The weighted mean of some tables of one scenario each. */
	static ScenarioMatrix meanOf(List<ScenarioMatrix> some, double[] weights) {
		ScenarioMatrix first = some.get(0);
		double[] means = IntStream.range(0, first.scenarios.dimension())
				.mapToDouble(j -> Sample
						.weighted(some.stream().mapToDouble(table -> table.scenarios.value(0, j)).toArray(), weights)
						.mean())
				.toArray();
		return new ScenarioMatrix(first.elements, first.periods, first.labels,
				new Scenarios(new double[][] { means }, new double[] { 1 }));
	}
}
