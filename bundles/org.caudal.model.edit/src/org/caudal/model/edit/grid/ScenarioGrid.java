package org.caudal.model.edit.grid;

import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;

import java.util.List;

import org.caudal.model.DataKind;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Prices, demand, inflows or availability: a scenario and an element in each row, then a number for each period. */
public final class ScenarioGrid extends ByPeriodGrid<EObject> {
	private final EReference table;

	/** Takes one of {@link ScenarioEntry#TABLES}. */
	public ScenarioGrid(Study study, EReference table) {
		super(study, new StudyTable(table));
		this.table = table;
	}

	@Override
	GridColumn periodColumn(String label) {
		String unit = DataKind.VALUES.stream().filter(kind -> ScenarioTable.table(kind) == table).findFirst()
				.map(kind -> ScenarioTable.unit(study, kind)).orElse("");
		return new GridColumn(label, label, unit, "", true);
	}

	@Override
	String textAt(EObject row, int period) {
		Numbers values = new ScenarioEntry(row).values();
		return values.isBlank(period) ? "" : Numbers.text(values.get(period));
	}

	@Override
	void setAt(EObject row, int period, String text, NumberReader numbers) throws ValueException {
		ScenarioEntry entry = new ScenarioEntry(row);
		// Availability is a share, which may be written as a percentage.
		Numbers changed = PeriodEdits.withValue(entry.values(), study.getPeriods().size(), period, text,
				table == STUDY__AVAILABILITY ? numbers::readShare : numbers);
		if (!changed.equals(entry.values())) {
			entry.setValues(changed);
		}
	}

	@Override
	Spot spotAt(EObject row, int period) {
		return new ScenarioEntry(row).spot(period);
	}

	/** The scenario, and its market, reservoir or plant. */
	@Override
	public List<Integer> nameColumns() {
		return List.of(0, 1);
	}

	@Override
	public void addRow() {
		ScenarioEntry entry = ScenarioEntry.create(table, nextName(), null,
				PeriodEdits.resized(null, study.getPeriods().size()));
		List<Element> subjects = Studies.elements(study, entry.subjectColumn().getEReferenceType());
		if (subjects.size() == 1) {
			entry.row().eSet(entry.subjectColumn(), subjects.get(0));
		}
		rows.add(entry.row());
	}
}
