package org.caudal.model.edit.grid;

import java.util.List;
import java.util.Optional;

import org.caudal.model.Numbers;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;

/** A view through which a study is changed. A row that is added through it is shown, whatever the filter. */
public final class EditableView extends GridView implements EditableGrid {
	private final EditableGrid source;

	/** Shows all the rows, in their own order. */
	public EditableView(EditableGrid source) {
		super(source);
		this.source = source;
	}

	@Override
	public EditableGrid source() {
		return source;
	}

	@Override
	public void set(int row, int column, String text, NumberReader numbers) throws ValueException {
		source.set(sourceRow(row), column, text, numbers);
	}

	@Override
	public void addRow() throws ValueException {
		source.addRow();
		admitLast();
	}

	@Override
	public void insertRow(int row) throws ValueException {
		int place = sourceRow(row);
		source.insertRow(place);
		admit(place);
	}

	@Override
	public void removeRows(List<Integer> rows) throws ValueException {
		source.removeRows(rows.stream().map(this::sourceRow).toList());
		list();
	}

	@Override
	public boolean canGrow() {
		return source.canGrow();
	}

	@Override
	public List<Integer> nameColumns() {
		return source.nameColumns();
	}

	@Override
	public boolean hasPeriodsForRows() {
		return source.hasPeriodsForRows();
	}

	@Override
	public Optional<Spot> spot(int row, int column) {
		return source.spot(sourceRow(row), column);
	}

	@Override
	public Optional<Replacement> replacement(int row, int column) {
		return source.replacement(sourceRow(row), column);
	}

	@Override
	public String placeholder(int row, int column) {
		return source.placeholder(sourceRow(row), column);
	}

	@Override
	public List<String> choices(int column) {
		return source.choices(column);
	}

	/** A blank counts as its default, and a value that is replaced as the least of what replaces it. */
	@Override
	String valueText(int sourceRow, int column) {
		Optional<Replacement> replacement = source.replacement(sourceRow, column).filter(Replacement::isTotal);
		if (replacement.isPresent()) {
			return replacement.get().least().map(Numbers::text).orElse("");
		}
		String text = super.valueText(sourceRow, column);
		if (!text.isEmpty()) {
			return text;
		}
		String standIn = source.placeholder(sourceRow, column);
		return columns().get(column).numeric() ? standIn.replace(',', '.') : standIn;
	}
}
