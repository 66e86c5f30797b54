package org.caudal.model.schema;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * A table of scenarios as a matrix, in the units that it is written in. The arrays are shared, and not to be changed.
 *
 * @param elements the markets, reservoirs or plants that have rows, in the study's order
 * @param names the scenarios' names
 * @param values a row for each scenario: the first element's periods, then the next one's
 * @param weights the scenarios' probabilities, on any scale
 */
public record ScenarioTable(List<? extends Element> elements, List<String> names, double[][] values, double[] weights) {
	/** The table of a study that holds a kind of data. */
	public static EReference table(DataKind kind) {
		return switch (kind) {
		case PRICES -> STUDY__PRICES;
		case DEMAND -> STUDY__DEMAND;
		case INFLOW -> STUDY__INFLOWS;
		};
	}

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

	/** Takes a table that has no errors; empty if it has no rows. */
	public static Optional<ScenarioTable> of(Study study, DataKind kind) {
		return of(study, ScenarioEntry.allOf(study, table(kind)));
	}

	/** Takes the rows of one table, which have no errors; empty if there are none. */
	public static Optional<ScenarioTable> of(Study study, List<ScenarioEntry> entries) {
		if (entries.isEmpty()) {
			return Optional.empty();
		}
		Set<Element> present = entries.stream().map(ScenarioEntry::subject).collect(Collectors.toSet());
		List<Element> elements = Studies.elements(study).stream().filter(present::contains).toList();
		int periods = study.getPeriods().size();
		List<List<ScenarioEntry>> groups = ScenarioEntry.byScenario(entries);
		double[][] values = new double[groups.size()][elements.size() * periods];
		double[] weights = new double[groups.size()];
		for (int k = 0; k < groups.size(); k++) {
			for (ScenarioEntry entry : groups.get(k)) {
				weights[k] = entry.weight();
				System.arraycopy(entry.values().toArray(), 0, values[k], elements.indexOf(entry.subject()) * periods,
						periods);
			}
		}
		return Optional.of(new ScenarioTable(elements, groups.stream().map(group -> group.get(0).scenario()).toList(),
				values, weights));
	}

	/** Equally likely scenarios. */
	public static ScenarioTable equallyLikely(List<? extends Element> elements, List<String> names, double[][] values) {
		return new ScenarioTable(elements, names, values, Arrays.stream(values).mapToDouble(row -> 1).toArray());
	}

	/** The number of periods. */
	public int periods() {
		return values[0].length / elements.size();
	}

	/** One element's values in one period, by scenario. */
	public double[] column(Element element, int period) {
		int index = elements.indexOf(element) * periods() + period;
		return Arrays.stream(values).mapToDouble(row -> row[index]).toArray();
	}

	/** Some of the scenarios, by index. */
	public ScenarioTable only(int... scenarios) {
		return new ScenarioTable(elements, Arrays.stream(scenarios).mapToObj(names::get).toList(),
				Arrays.stream(scenarios).mapToObj(k -> values[k]).toArray(double[][]::new),
				Arrays.stream(scenarios).mapToDouble(k -> weights[k]).toArray());
	}

	/** Makes these the scenarios of a study that has elements of the same names. */
	public void replaceIn(Study study, DataKind kind) {
		replaceIn(study, table(kind));
	}

	/** The same for any of {@link ScenarioEntry#TABLES}. */
	public void replaceIn(Study study, EReference table) {
		List<Element> own = elements.stream()
				.map(element -> Names.find(Studies.rivals(study, element.eClass()), element.getName()).orElseThrow())
				.toList();
		boolean equal = Arrays.stream(weights).distinct().count() == 1;
		double total = Arrays.stream(weights).sum();
		List<EObject> rows = new ArrayList<>();
		for (int k = 0; k < values.length; k++) {
			for (int m = 0; m < own.size(); m++) {
				ScenarioEntry entry = ScenarioEntry.create(table, names.get(k), own.get(m),
						Numbers.of(Arrays.copyOfRange(values[k], m * periods(), (m + 1) * periods())));
				if (!equal) {
					entry.setProbability(weights[k] / total);
				}
				rows.add(entry.row());
			}
		}
		@SuppressWarnings("unchecked")
		InternalEList<EObject> list = (InternalEList<EObject>) study.eGet(table);
		list.clear();
		list.addAllUnique(rows);
	}
}
