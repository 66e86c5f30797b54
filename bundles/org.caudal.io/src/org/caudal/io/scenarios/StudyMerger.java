package org.caudal.io.scenarios;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.caudal.messages.Messages;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EReference;

/** Fits newly made scenarios to the rows and states that a study has, so that none is lost unsaid. */
final class StudyMerger {
	private final Study study;
	private final List<String> names;
	private final List<String> notes;
	private final Map<EReference, ScenarioTable> tables = new LinkedHashMap<>();

	/** Takes the new scenarios' names, and the notes to add to. */
	StudyMerger(Study study, List<String> names, List<String> notes) {
		this.study = study;
		this.names = names;
		this.notes = notes;
	}

	/** Takes values by element and scenario. Other elements keep their rows, which must be for the same scenarios. */
	void add(DataKind kind, Map<Element, Map<String, double[]>> made) throws ValueException {
		if (made.isEmpty()) {
			return;
		}
		EReference table = ScenarioTable.table(kind);
		Map<Element, Map<String, double[]>> kept = new LinkedHashMap<>();
		ScenarioEntry.allOf(study, table).stream()
				.filter(entry -> entry.subject() != null && !made.containsKey(entry.subject()))
				.forEach(entry -> kept.computeIfAbsent(entry.subject(), any -> new HashMap<>()).put(
						Names.key(entry.scenario()),
						PeriodEdits.resized(entry.values(), study.getPeriods().size()).toArray()));
		if (kept.values().stream().anyMatch(rows -> !rows.keySet().equals(Set.copyOf(names)) || rows.values().stream()
				.flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN))) {
			throw new ValueException(Messages.text("years.others", new StudyTable(table).name(),
					String.join(", ", Names.of(List.copyOf(kept.keySet())))));
		}
		Map<Element, Map<String, double[]>> all = new LinkedHashMap<>(made);
		all.putAll(kept);
		tables.put(table, ScenarioTable.equallyLikely(List.copyOf(all.keySet()), names,
				names.stream().map(name -> all.values().stream().flatMapToDouble(rows -> Arrays.stream(rows.get(name)))
						.map(Rounding::rounded).toArray()).toArray(double[][]::new)));
	}

	/** With no new states, the study's own stay if they are for these scenarios or for a table that stays. */
	ScenarioSet merged(Map<String, List<String>> newStates, List<ScenarioSet.Origin> origins, String method) {
		ScenarioNames own = new ScenarioNames(names, names.stream().mapToDouble(any -> 1.0 / names.size()).toArray());
		Map<String, List<String>> states = newStates.isEmpty() ? ScenarioSet.statesOf(study) : newStates;
		boolean statesInUse = states.keySet().containsAll(names);
		for (EReference table : ScenarioEntry.TABLES) {
			ScenarioNames other = ScenarioNames.of(ScenarioEntry.allOf(study, table));
			if (!tables.containsKey(table) && other.count() > 1 && own.count() > 1 && other.indicesFor(own).isEmpty()) {
				notes.add(Messages.text("years.unjoined", new StudyTable(table).name()));
				statesInUse |= states.keySet().containsAll(other.names());
			}
		}
		if (!statesInUse && !states.isEmpty()) {
			notes.add(Messages.text("years.statesDropped"));
		}
		return new ScenarioSet(tables, statesInUse ? states : Map.of(), origins, method, notes);
	}
}
