package org.caudal.model.edit.grid;

import java.util.List;
import java.util.Optional;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.edit.Link;
import org.caudal.model.schema.Replacement;

/** The elements of one class. */
public final class ElementGrid extends RowGrid<Element> {
	private final ElementKind kind;

	/** Shows the table that lists a kind. */
	public ElementGrid(Study study, ElementKind kind) {
		super(study, kind.table());
		this.kind = kind;
	}

	@Override
	public String display(int row, int column) {
		return replacement(row, column).map(Replacement::brief).orElseGet(() -> super.display(row, column));
	}

	@Override
	public Optional<Replacement> replacement(int row, int column) {
		return Replacement.of(rows.get(row), own.get(column));
	}

	@Override
	public void addRow() {
		// A row starts blank, or a paste with fewer columns would leave values that nobody entered.
		Link.joinSoleMarket(ElementEdits.createBlank(study, kind));
	}

	@Override
	public void removeRows(List<Integer> doomed) {
		ElementEdits.delete(study, doomed.stream().map(rows::get).toList());
	}
}
