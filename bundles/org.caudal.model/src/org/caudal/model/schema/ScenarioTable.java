package org.caudal.model.schema;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.caudal.model.CaudalFactory;
import org.caudal.model.DataKind;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Prices or demand as a matrix, in the units that they are written in. The arrays are shared, and not to be changed.
 *
 * @param markets the markets that have rows, in the study's order
 * @param names the scenarios' names
 * @param values a row for each scenario: the first market's periods, then the next one's
 * @param weights the scenarios' probabilities, on any scale
 */
public record ScenarioTable(List<Market> markets, List<String> names, double[][] values, double[] weights) {
	/** A study's own rows of prices or demand. */
	public static List<ScenarioRow> rows(Study study, DataKind kind) {
		return kind == DataKind.PRICES ? study.getPrices() : study.getDemand();
	}

	/** The unit that a study writes a kind of data in. */
	public static String unit(Study study, DataKind kind) {
		Settings settings = study.getSettings();
		return switch (kind) {
		case PRICES -> Objects.toString(settings.getCurrency(), "¤") + "/" + settings.getPricePer();
		case DEMAND -> settings.getDemandUnit().getLiteral();
		case INFLOW -> Column.of(RESERVOIR__INFLOW_M3S).unit("");
		};
	}

	/** Takes rows that have no errors; empty if there are none. */
	public static Optional<ScenarioTable> of(Study study, DataKind kind) {
		List<ScenarioRow> rows = rows(study, kind);
		if (rows.isEmpty()) {
			return Optional.empty();
		}
		Set<Market> present = rows.stream().map(ScenarioRow::getMarket).collect(Collectors.toSet());
		List<Market> markets = study.getMarkets().stream().filter(present::contains).toList();
		int periods = study.getPeriods().size();
		List<List<ScenarioRow>> groups = List.copyOf(ScenarioRows.byScenario(rows));
		double[][] values = new double[groups.size()][markets.size() * periods];
		double[] weights = new double[groups.size()];
		for (int k = 0; k < groups.size(); k++) {
			for (ScenarioRow row : groups.get(k)) {
				weights[k] = row.isSetProbability() ? row.getProbability() : 1;
				System.arraycopy(row.getValues().toArray(), 0, values[k], markets.indexOf(row.getMarket()) * periods,
						periods);
			}
		}
		return Optional.of(new ScenarioTable(markets, groups.stream().map(group -> group.get(0).getScenario()).toList(),
				values, weights));
	}

	/** Equally likely scenarios. */
	public static ScenarioTable equallyLikely(List<Market> markets, List<String> names, double[][] values) {
		return new ScenarioTable(markets, names, values, Arrays.stream(values).mapToDouble(row -> 1).toArray());
	}

	/** The number of periods. */
	public int periods() {
		return values[0].length / markets.size();
	}

	/** One market's values in one period, by scenario. */
	public double[] column(Market market, int period) {
		int index = markets.indexOf(market) * periods() + period;
		return Arrays.stream(values).mapToDouble(row -> row[index]).toArray();
	}

	/** Some of the scenarios, by index. */
	public ScenarioTable only(int... scenarios) {
		return new ScenarioTable(markets, Arrays.stream(scenarios).mapToObj(names::get).toList(),
				Arrays.stream(scenarios).mapToObj(k -> values[k]).toArray(double[][]::new),
				Arrays.stream(scenarios).mapToDouble(k -> weights[k]).toArray());
	}

	/** Makes these the scenarios of a study that has markets of the same names. */
	public void replaceIn(Study study, DataKind kind) {
		List<Market> own = markets.stream()
				.map(market -> Names.find(study.getMarkets(), market.getName()).orElseThrow()).toList();
		boolean equal = Arrays.stream(weights).distinct().count() == 1;
		double total = Arrays.stream(weights).sum();
		List<ScenarioRow> rows = new ArrayList<>();
		for (int k = 0; k < values.length; k++) {
			for (int m = 0; m < own.size(); m++) {
				ScenarioRow row = CaudalFactory.eINSTANCE.createScenarioRow();
				row.setScenario(names.get(k));
				row.setMarket(own.get(m));
				row.setValues(Numbers.of(Arrays.copyOfRange(values[k], m * periods(), (m + 1) * periods())));
				if (!equal) {
					row.setProbability(weights[k] / total);
				}
				rows.add(row);
			}
		}
		InternalEList<ScenarioRow> list = (InternalEList<ScenarioRow>) rows(study, kind);
		list.clear();
		list.addAllUnique(rows);
	}
}
