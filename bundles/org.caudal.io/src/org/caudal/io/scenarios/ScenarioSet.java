package org.caudal.io.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.caudal.messages.Messages;
import org.caudal.messages.StoredText;
import org.caudal.model.CaudalFactory;
import org.caudal.model.CaudalPackage;
import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Source;
import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EReference;

/**
 * Joined tables of scenarios, ready to go into a study. Its other tables stay as they are.
 *
 * @param tables the new content of some of {@link ScenarioEntry#TABLES}; all have the same scenarios
 * @param states the whole new table of states: the labels by period, by scenario
 * @param origins the histories that the values came from
 * @param method how they were made
 * @param notes what else the planner should know
 */
public record ScenarioSet(Map<EReference, ScenarioTable> tables, Map<String, List<String>> states,
		List<Origin> origins, String method, List<String> notes) {

	/**
	 * Where one element's values came from.
	 *
	 * @param kind what they are
	 * @param element the name of the market or reservoir
	 * @param history the files, series and dates
	 */
	public record Origin(DataKind kind, String element, String history) {
		void record(Study study, String method) {
			Element own = Names.find(Studies.elements(study,
					kind == DataKind.INFLOW ? CaudalPackage.Literals.RESERVOIR : CaudalPackage.Literals.MARKET),
					element).orElseThrow();
			Source source = CaudalFactory.eINSTANCE.createSource();
			source.setData(kind);
			source.setHistory(Names.tidy(StoredText.of(history)));
			source.setMethod(StoredText.of(method));
			own.getSources().removeIf(old -> old.getData() == kind);
			own.getSources().add(source);
		}

		/** What the study has recorded for an element, or else that the values were its own. */
		static Origin recorded(DataKind kind, Element element) {
			return new Origin(kind, element.getName(), element.getSources().stream()
					.filter(source -> source.getData() == kind && source.getHistory() != null)
					.map(Source::getHistory).map(StoredText::shown).findFirst().orElse(Messages.text("import.own")));
		}
	}

	/** Puts the scenarios into the study that they were made for, or into a copy of it, and records their source. */
	public void applyTo(Study study) {
		tables.forEach((table, scenarios) -> scenarios.replaceIn(study, table));
		if (!List.copyOf(states.entrySet()).equals(List.copyOf(statesOf(study).entrySet()))) {
			study.getStates().clear();
			study.getStates().addAll(states.entrySet().stream().map(ScenarioSet::row).toList());
		}
		origins.forEach(origin -> origin.record(study, method));
	}

	/** A study's own states, by scenario. */
	static Map<String, List<String>> statesOf(Study study) {
		Map<String, List<String>> states = new LinkedHashMap<>();
		study.getStates().forEach(row -> states.put(row.getScenario(), new ArrayList<>(row.getLabels())));
		return states;
	}

	private static StateRow row(Map.Entry<String, List<String>> states) {
		StateRow row = CaudalFactory.eINSTANCE.createStateRow();
		row.setScenario(states.getKey());
		row.getLabels().addAll(states.getValue());
		return row;
	}
}
