package org.caudal.model.edit.grid;

import java.util.List;
import java.util.Optional;

import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;

/** A table of a study with an object in each row. Its own columns come first; a subclass may add more. */
public abstract class RowGrid<R extends EObject> implements EditableGrid {
	final Study study;
	final List<R> rows;
	final List<Column> own;

	/** Takes one of the study's own tables, whose rows must be of the class that the subclass names. */
	@SuppressWarnings("unchecked")
	RowGrid(Study study, StudyTable table) {
		this.study = study;
		rows = (List<R>) study.eGet(table.feature());
		own = table.columns();
	}

	@Override
	public List<GridColumn> columns() {
		return own.stream().map(column -> GridColumn.of(column, study)).toList();
	}

	@Override
	public Object identity(int row) {
		return rows.get(row);
	}

	@Override
	public void insertRow(int row) throws ValueException {
		addRow();
		ECollections.move(rows, row, rows.size() - 1);
	}

	@Override
	public int rowCount() {
		return rows.size();
	}

	@Override
	public String text(int row, int column) {
		return own.get(column).text(rows.get(row));
	}

	@Override
	public String display(int row, int column) {
		return column < own.size() ? own.get(column).shown(rows.get(row)) : LocalText.ofCell(text(row, column));
	}

	@Override
	public void set(int row, int column, String text, NumberReader numbers) throws ValueException {
		ElementEdits.set(rows.get(row), own.get(column), text, numbers);
	}

	@Override
	public Optional<Spot> spot(int row, int column) {
		return Optional.of(Spot.of(rows.get(row), own.get(column).feature()));
	}

	@Override
	public String placeholder(int row, int column) {
		return column < own.size() ? own.get(column).shown(own.get(column).defaultText()) : "";
	}

	@Override
	public List<String> choices(int column) {
		return column < own.size() ? own.get(column).choices(study).stream().map(own.get(column)::shown).toList()
				: List.of();
	}
}
