package org.caudal.model.schema;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

import org.caudal.model.ScenarioRow;

/** Groups the rows of a price or demand table. */
public final class ScenarioRows {
	private ScenarioRows() {
	}

	/** The rows of each scenario, in order of first appearance. */
	public static Collection<List<ScenarioRow>> byScenario(List<ScenarioRow> rows) {
		return rows.stream().collect(
				Collectors.groupingBy(row -> Names.key(row.getScenario()), LinkedHashMap::new, Collectors.toList()))
				.values();
	}
}
