package org.caudal.io.scenarios;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.caudal.model.DataKind;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioTable;

/**
 * Values made from histories, ready to go into a study.
 *
 * @param kind what they are
 * @param table for prices or demand, all the study's new scenarios
 * @param inflow for a reservoir, its inflow by period
 * @param origins where each market's or reservoir's values came from, by its name
 * @param method how they were made
 * @param notes what else the planner should know
 */
public record Import(DataKind kind, Optional<ScenarioTable> table, Numbers inflow, Map<String, String> origins,
		String method, List<String> notes) {
	/** Puts the values into the study that they were made for, or into a copy of it, and records their source. */
	public void applyTo(Study study) {
		table.ifPresent(scenarios -> scenarios.replaceIn(study, kind));
		origins.forEach((name, origin) -> {
			if (kind == DataKind.INFLOW) {
				PeriodEdits.setSeries(new ElementColumn(Names.find(study.getReservoirs(), name).orElseThrow(),
						Column.of(RESERVOIR__INFLOW_M3S)), inflow);
			}
			new ScenarioSet.Origin(kind, name, origin).record(study, method);
		});
	}
}
