package org.caudal.model.edit.grid;

import static org.caudal.model.CaudalPackage.Literals.STATE_ROW__LABELS;
import static org.caudal.model.CaudalPackage.Literals.STATE_ROW__SCENARIO;
import static org.caudal.model.CaudalPackage.Literals.STUDY__STATES;

import org.caudal.model.CaudalFactory;
import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;

/** The states: a scenario in each row, then a label for each period. */
public final class StateGrid extends ByPeriodGrid<StateRow> {
	/** Shows the study's states. */
	public StateGrid(Study study) {
		super(study, new StudyTable(STUDY__STATES));
	}

	@Override
	GridColumn periodColumn(String label) {
		return new GridColumn(label, label, "", "", false);
	}

	@Override
	String textAt(StateRow row, int period) {
		return period < row.getLabels().size() ? row.getLabels().get(period) : "";
	}

	/** A state's name is text, even if it looks like a number. */
	@Override
	public String display(int row, int column) {
		return text(row, column);
	}

	@Override
	void setAt(StateRow row, int period, String text, NumberReader numbers) throws ValueException {
		// A label admits what a scenario's name does.
		String label = (String) Column.of(STATE_ROW__SCENARIO).parse(text, study, numbers).orElse("");
		PeriodEdits.resize(row, study.getPeriods().size());
		if (!label.equals(row.getLabels().get(period))) {
			row.getLabels().set(period, label);
		}
	}

	@Override
	Spot spotAt(StateRow row, int period) {
		return new Spot(row, STATE_ROW__LABELS, period);
	}

	@Override
	public void addRow() {
		StateRow row = CaudalFactory.eINSTANCE.createStateRow();
		row.setScenario(nextName());
		PeriodEdits.resize(row, study.getPeriods().size());
		rows.add(row);
	}
}
