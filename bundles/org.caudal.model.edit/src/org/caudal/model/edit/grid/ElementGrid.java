package org.caudal.model.edit.grid;

import java.util.List;
import java.util.Optional;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.edit.ElementEdits;
import org.caudal.model.edit.ElementKind;
import org.caudal.model.schema.Replacement;

/** The elements of one kind. */
public final class ElementGrid<E extends Element> extends RowGrid<E> {
	private final ElementKind kind;

	/** Takes the study's own list of that kind. */
	public ElementGrid(Study study, List<E> elements, ElementKind kind) {
		super(study, elements, kind.type());
		this.kind = kind;
	}

	@Override
	public String display(int row, int column) {
		return replacement(row, column).map(Replacement::brief).orElseGet(() -> text(row, column));
	}

	@Override
	public Optional<Replacement> replacement(int row, int column) {
		return Replacement.of(rows.get(row), own.get(column));
	}

	@Override
	public void addRow() {
		// A new row starts blank, and a reservoir with a blank volume is an intake.
		ElementEdits.joinSoleMarket(study,
				ElementEdits.create(study, kind == ElementKind.RESERVOIR ? ElementKind.INTAKE : kind));
	}

	@Override
	public void removeRows(int from, int to) {
		ElementEdits.delete(study, List.copyOf(rows.subList(from, to)));
	}
}
