package org.caudal.planning.scenarios;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.eclipse.emf.ecore.EReference;

/** Works on the scenarios that several tables of a study have in common. */
public final class JoinedScenarios {
	private JoinedScenarios() {
	}

	/** Keeps only some of the named scenarios, by index, in every table that has them all. */
	public static void keep(Study study, ScenarioNames names, int[] kept) {
		keep(study, names, kept, ScenarioEntry.TABLES);
	}

	/** The same in some tables alone. */
	public static void keep(Study study, ScenarioNames names, int[] kept, List<EReference> tables) {
		for (EReference table : tables) {
			List<ScenarioEntry> entries = ScenarioEntry.allOf(study, table);
			ScenarioNames own = ScenarioNames.of(entries);
			own.indicesFor(names).filter(any -> own.count() > 1)
					.ifPresent(same -> ScenarioTable.of(study, entries).orElseThrow()
							.only(Arrays.stream(kept).map(k -> same[k]).toArray()).replaceIn(study, table));
		}
	}

	/** The weight of each scenario that differs from the others. Joining tables repeats their scenarios. */
	public static double[] distinctWeights(ScenarioTable table) {
		Map<Numbers, Double> weights = new LinkedHashMap<>();
		for (int k = 0; k < table.values().length; k++) {
			weights.merge(Numbers.of(table.values()[k]), table.weights()[k], Double::sum);
		}
		return weights.values().stream().mapToDouble(Double::doubleValue).toArray();
	}
}
