package org.caudal.model.edit.grid;

import static org.caudal.model.CaudalPackage.Literals.SCENARIO_ROW__VALUES;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.CaudalFactory;
import org.caudal.model.CaudalPackage;
import org.caudal.model.DataKind;
import org.caudal.model.Numbers;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;

/** The prices or the demand: a scenario and a market in each row, then a column for each period. */
public final class ScenarioGrid extends RowGrid<ScenarioRow> {
	/** Takes the study's prices or its demand. */
	public ScenarioGrid(Study study, List<ScenarioRow> rows) {
		super(study, rows, CaudalPackage.Literals.SCENARIO_ROW);
	}

	@Override
	public List<GridColumn> columns() {
		String unit = ScenarioTable.unit(study, rows == study.getDemand() ? DataKind.DEMAND : DataKind.PRICES);
		return Stream.concat(super.columns().stream(),
				study.getPeriods().stream().map(period -> Objects.toString(period.getName(), ""))
						.map(label -> new GridColumn(label, label, unit, "", true)))
				.toList();
	}

	@Override
	public String text(int row, int column) {
		if (column < own.size()) {
			return super.text(row, column);
		}
		Numbers values = rows.get(row).getValues();
		return values == null || values.isBlank(column - own.size()) ? ""
				: Numbers.text(values.get(column - own.size()));
	}

	@Override
	public void set(int row, int column, String text, NumberReader numbers) throws ValueException {
		if (column < own.size()) {
			super.set(row, column, text, numbers);
			return;
		}
		ScenarioRow scenario = rows.get(row);
		Numbers changed = PeriodEdits.withValue(scenario.getValues(), study.getPeriods().size(), column - own.size(),
				text, numbers);
		if (!changed.equals(scenario.getValues())) {
			scenario.setValues(changed);
		}
	}

	@Override
	public Optional<Spot> spot(int row, int column) {
		return column < own.size() ? super.spot(row, column)
				: Optional.of(new Spot(rows.get(row), SCENARIO_ROW__VALUES, column - own.size()));
	}

	@Override
	public void addRow() {
		ScenarioRow row = CaudalFactory.eINSTANCE.createScenarioRow();
		row.setScenario("s" + (rows.size() + 1));
		if (study.getMarkets().size() == 1) {
			row.setMarket(study.getMarkets().get(0));
		}
		row.setValues(PeriodEdits.resized(null, study.getPeriods().size()));
		rows.add(row);
	}

	@Override
	public void removeRows(int from, int to) {
		rows.removeAll(new HashSet<>(rows.subList(from, to)));
	}
}
