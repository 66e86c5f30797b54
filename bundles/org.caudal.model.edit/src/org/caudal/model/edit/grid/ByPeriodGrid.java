package org.caudal.model.edit.grid;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.ecore.EObject;

/** A table with a scenario in each row: its own columns, and then one for each period. */
abstract class ByPeriodGrid<R extends EObject> extends RowGrid<R> {
	ByPeriodGrid(Study study, StudyTable table) {
		super(study, table);
	}

	/** The column of the period with a label. */
	abstract GridColumn periodColumn(String label);

	abstract String textAt(R row, int period);

	abstract void setAt(R row, int period, String text, NumberReader numbers) throws ValueException;

	abstract Spot spotAt(R row, int period);

	@Override
	public List<GridColumn> columns() {
		return Stream.concat(super.columns().stream(),
				study.getPeriods().stream().map(period -> periodColumn(Objects.toString(period.getName(), ""))))
				.toList();
	}

	@Override
	public String text(int row, int column) {
		return column < own.size() ? super.text(row, column) : textAt(rows.get(row), column - own.size());
	}

	@Override
	public void set(int row, int column, String text, NumberReader numbers) throws ValueException {
		if (column < own.size()) {
			super.set(row, column, text, numbers);
		} else {
			setAt(rows.get(row), column - own.size(), text, numbers);
		}
	}

	@Override
	public Optional<Spot> spot(int row, int column) {
		return column < own.size() ? super.spot(row, column) : Optional.of(spotAt(rows.get(row), column - own.size()));
	}

	@Override
	public void removeRows(List<Integer> doomed) {
		rows.removeAll(doomed.stream().map(rows::get).collect(Collectors.toSet()));
	}

	String nextName() {
		return "s" + (rows.size() + 1);
	}
}
