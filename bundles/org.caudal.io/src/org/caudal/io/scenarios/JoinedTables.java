package org.caudal.io.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.StudyTable;
import org.eclipse.emf.ecore.EReference;

/**
 * Tables of a study that are joined to each other.
 *
 * @param names their scenarios
 * @param tables their values, all in the order of those scenarios
 */
record JoinedTables(ScenarioNames names, Map<EReference, ScenarioTable> tables) {
	/** The groups that a study's uncertain tables fall into. The tables must have no errors. */
	static List<JoinedTables> of(Study study) {
		List<JoinedTables> groups = new ArrayList<>();
		for (EReference table : ScenarioEntry.TABLES) {
			List<ScenarioEntry> entries = ScenarioEntry.allOf(study, table);
			ScenarioNames own = ScenarioNames.of(entries);
			if (own.count() > 1) {
				if (groups.stream().noneMatch(group -> own.indicesFor(group.names).isPresent())) {
					groups.add(new JoinedTables(own, new LinkedHashMap<>()));
				}
				JoinedTables group = groups.stream().filter(each -> own.indicesFor(each.names).isPresent()).findFirst()
						.orElseThrow();
				group.tables.put(table,
						ScenarioTable.of(study, entries).orElseThrow().only(own.indicesFor(group.names).orElseThrow()));
			}
		}
		return groups;
	}

	/** The most scenarios that some groups can have together, within the limits of a file. */
	static long mostScenarios(List<JoinedTables> groups) {
		List<ScenarioTable> all = groups.stream().flatMap(group -> group.tables.values().stream()).toList();
		return Sampling.most(all.stream().mapToInt(table -> table.elements().size()).max().orElseThrow(),
				all.stream().mapToInt(table -> table.values()[0].length).sum());
	}

	/** The tables' names, and how many scenarios they have. */
	String label() {
		return Messages.text("join.group", tables.keySet().stream().map(table -> new StudyTable(table).name())
				.collect(Collectors.joining(", ")), names.count());
	}

	/** Says which groups were taken to have nothing to do with each other. */
	static String independence(List<JoinedTables> groups) {
		return Messages.text("join.independent",
				groups.stream().map(JoinedTables::label).collect(Collectors.joining("; ")));
	}
}
