package org.caudal.planning.scenarios;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

import org.caudal.model.Objective;
import org.caudal.model.Plant;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioNames;
import org.eclipse.emf.ecore.EReference;

/**
 * All that is uncertain in a study. Profit has a value in each scenario of the prices. Reliability is measured on the
 * scenarios that demand, inflows and availability have in common.
 */
public final class Futures {
	private final Optional<ScenarioMatrix> prices;
	private final Optional<ScenarioMatrix> demand;
	private final Optional<ScenarioMatrix> inflows;
	private final Optional<ScenarioMatrix> availability;
	private final Optional<EndValue> endValue;
	private final Map<ScenarioMatrix, Optional<int[]>> joinedToPrices = new IdentityHashMap<>();

	private Futures(Optional<ScenarioMatrix> prices, Optional<ScenarioMatrix> demand, Optional<ScenarioMatrix> inflows,
			Optional<ScenarioMatrix> availability, Optional<EndValue> endValue) {
		this.endValue = endValue;
		this.prices = prices;
		this.demand = demand;
		this.inflows = inflows;
		this.availability = availability;
	}

	/** The scenarios of a valid study. */
	public static Futures of(Study study) {
		return of(new StudyScenarios(study));
	}

	/** The same from its rows. */
	public static Futures of(StudyScenarios rows) {
		Study study = rows.study();
		Function<EReference, Optional<ScenarioMatrix>> read = table -> ScenarioMatrix.of(study, table,
				rows.rows(table));
		return new Futures(
				study.getSettings().getObjective() == Objective.PROFIT ? read.apply(STUDY__PRICES) : Optional.empty(),
				read.apply(STUDY__DEMAND), read.apply(STUDY__INFLOWS), read.apply(STUDY__AVAILABILITY),
				rows.endValue());
	}

	/** Prices for each MWh; empty under the cost objective. */
	public Optional<ScenarioMatrix> prices() {
		return prices;
	}

	/** Demand in MW. */
	public Optional<ScenarioMatrix> demand() {
		return demand;
	}

	/** Inflows in m³/s. */
	public Optional<ScenarioMatrix> inflows() {
		return inflows;
	}

	/** The share of each period that plants are available. */
	public Optional<ScenarioMatrix> availability() {
		return availability;
	}

	/** What the water that is left is worth, beside the study's own water values. */
	public Optional<EndValue> endValue() {
		return endValue;
	}

	/** The scenarios that reliability is measured on; empty if there are none, or their tables are not joined. */
	public Optional<ScenarioNames> forReliability() {
		return common(Stream.of(demand, inflows, availability));
	}

	/** The scenarios of all tables, prices too; empty if there are none, or the tables are not joined. */
	public Optional<ScenarioNames> joint() {
		return common(Stream.of(prices, demand, inflows, availability));
	}

	private static Optional<ScenarioNames> common(Stream<Optional<ScenarioMatrix>> tables) {
		List<ScenarioNames> all = tables.flatMap(Optional::stream).map(ScenarioMatrix::labels).toList();
		return all.stream().filter(names -> names.count() > 1).findFirst().or(() -> all.stream().findFirst())
				.filter(first -> all.stream().allMatch(names -> names.indicesFor(first).isPresent()));
	}

	/** Some of the {@link #joint} scenarios, by index. */
	public Futures only(int... chosen) {
		Function<ScenarioMatrix, ScenarioMatrix> part = part(joint().orElseThrow(), chosen);
		return new Futures(prices.map(part), demand.map(part), inflows.map(part), availability.map(part), endValue);
	}

	/** Some of the scenarios {@link #forReliability for reliability}, by index, and all the prices. */
	public Futures onlyForReliability(int... chosen) {
		Function<ScenarioMatrix, ScenarioMatrix> part = part(forReliability().orElseThrow(), chosen);
		return new Futures(prices, demand.map(part), inflows.map(part), availability.map(part), endValue);
	}

	private static Function<ScenarioMatrix, ScenarioMatrix> part(ScenarioNames common, int[] chosen) {
		return table -> {
			int[] own = table.labels().indicesFor(common).orElseThrow();
			return table.count() == 1 ? table : table.only(Arrays.stream(chosen).map(k -> own[k]).toArray());
		};
	}

	/** A reservoir's mean inflow in a period of the study; empty if it has no scenarios. */
	public OptionalDouble meanInflowM3s(Reservoir reservoir, int period) {
		return inflows.filter(table -> table.has(reservoir)).stream()
				.mapToDouble(table -> table.mean(table.values(reservoir, period))).findFirst();
	}

	/** The mean share of a period of the study that a plant is available. */
	public double meanShare(Plant plant, int period) {
		return availability.filter(table -> table.has(plant)).map(table -> table.mean(table.values(plant, period)))
				.orElse(1.0);
	}

	/** Whether a table's spread reaches the profit's, as opposed to counting at its mean. */
	public boolean isJoinedToPrices(ScenarioMatrix table) {
		return indicesByPriceScenario(table).isPresent();
	}

	/** Turns a value for each scenario of a table into one for each scenario of the prices. */
	public double[] byPriceScenario(ScenarioMatrix table, double[] values) {
		return indicesByPriceScenario(table)
				.map(indices -> Arrays.stream(indices).mapToDouble(k -> values[k]).toArray())
				.orElseGet(() -> inEveryPriceScenario(table.mean(values)));
	}

	/** The same value for each scenario of the prices; once, if there are no prices. */
	public double[] inEveryPriceScenario(double value) {
		double[] values = new double[prices.map(ScenarioMatrix::count).orElse(1)];
		Arrays.fill(values, value);
		return values;
	}

	private synchronized Optional<int[]> indicesByPriceScenario(ScenarioMatrix table) {
		return joinedToPrices.computeIfAbsent(table,
				any -> prices.flatMap(other -> table.labels().indicesFor(other.labels())));
	}

	/** The weighted mean of some futures of one scenario each, as one more of the kind. */
	public static Futures meanOf(List<Futures> some, double[] weights) {
		Function<Function<Futures, Optional<ScenarioMatrix>>, Optional<ScenarioMatrix>> mean = table -> table
				.apply(some.get(0)).map(any -> ScenarioMatrix
						.meanOf(some.stream().map(table).map(Optional::orElseThrow).toList(), weights));
		return new Futures(mean.apply(Futures::prices), mean.apply(Futures::demand), mean.apply(Futures::inflows),
				mean.apply(Futures::availability), Optional.empty());
	}
}
