package org.caudal.workbench.sheet;

import static org.caudal.model.CaudalPackage.Literals.PERIOD__START;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.DateConvention;
import org.caudal.io.table.Hints;
import org.caudal.io.table.NumberConvention;
import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.edit.grid.PeriodGrid;
import org.caudal.model.schema.AmbiguousDateException;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.Timestamps;
import org.caudal.model.schema.ValueException;

/** A block of cells going into the rows that a view shows, where its {@link PasteLayout} says. */
public final class Paste {
	private final EditableView view;
	private final PasteLayout layout;
	private final List<CellRange> changedCells = new ArrayList<>();

	/** Pastes by name, or else at the top left of a range. A single cell fills all of the range. */
	public Paste(EditableView view, List<List<Cell>> block, CellRange range) throws ValueException {
		this(view, PasteLayout.of(view, block, range));
	}

	private Paste(EditableView view, PasteLayout layout) {
		this.view = view;
		this.layout = layout;
	}

	/** Copies the top row of a range into its other rows; or into a range of one row, the row above it. */
	public static Paste fillingDown(EditableView view, CellRange range) throws ValueException {
		int model = range.top() == range.bottom() ? range.top() - 1 : range.top();
		if (model < 0) {
			throw new ValueException(Messages.text("sheet.nothingAbove"));
		}
		// A selection that runs on into the empty last row does not ask for a new one.
		int bottom = Math.max(model + 1, Math.min(range.bottom(), view.rowCount() - 1));
		return new Paste(view, PasteLayout.filling(view, range.cellsOf(view, model),
				new CellRange(model + 1, range.left(), bottom, range.right())));
	}

	/** Whether the rows were found by their names. */
	public boolean isByName() {
		return layout.byName();
	}

	/** How many rows it adds. */
	public int addedRows() {
		return Collections.frequency(layout.rows(), NamedRows.NEW);
	}

	/** How many of the table's rows it goes into. */
	public int existingRows() {
		return layout.rows().size() - addedRows();
	}

	/** Makes the change, using the hints where the block does not show how its numbers and dates are written. */
	public void apply(Hints hints) throws ValueException {
		changedCells.clear();
		List<Integer> rows = new ArrayList<>();
		for (int row : layout.rows()) {
			if (row == NamedRows.NEW) {
				view.addRow();
			}
			rows.add(row == NamedRows.NEW ? view.rowCount() - 1 : row);
		}
		List<Integer> indices = IntStream.range(0, layout.columns().size()).boxed().toList();
		NumberConvention whole = NumberConvention.of(
				() -> indices.stream().filter(c -> heading(c).numeric()).flatMap(this::column), hints.decimalMark());
		List<NumberConvention> conventions = indices.stream().map(c -> whole.within(() -> column(c))).toList();
		DateConvention dates = new DateConvention(indices.stream().filter(this::holdsDates).flatMap(this::column),
				hints::dateOrder);
		// Names go first, since a row may refer to one that comes after it.
		for (boolean naming : List.of(true, false)) {
			for (int r = 0; r < rows.size(); r++) {
				boolean found = layout.byName() && layout.rows().get(r) != NamedRows.NEW;
				List<Cell> cells = layout.cells().get(r);
				for (int c = 0; c < cells.size(); c++) {
					if (view.nameColumns().contains(layout.columns().get(c)) == naming && !(naming && found)) {
						set(rows.get(r), c, cells.get(c), conventions.get(c), dates);
					}
				}
			}
		}
	}

	/** Once it has been applied: for each new value that the plan will not use, what is used instead. */
	public List<Replacement> unused() {
		return changedCells.stream().flatMap(cell -> view.replacement(cell.row(), cell.column()).stream())
				.filter(Replacement::isTotal).toList();
	}

	private void set(int row, int index, Cell cell, NumberConvention convention, DateConvention dates)
			throws ValueException {
		int column = layout.columns().get(index);
		try {
			String before = view.text(row, column);
			view.set(row, column,
					holdsDates(index) && !cell.isBlank() ? Timestamps.text(dates.read(cell.text())) : cell.text(),
					convention.readerFor(cell));
			if (!cell.isBlank() && !before.equals(view.text(row, column))) {
				changedCells.add(CellRange.of(row, column));
			}
		} catch (AmbiguousNumberException | AmbiguousDateException e) {
			throw e;
		} catch (ValueException e) {
			throw new ValueException(Messages.text("paste.invalid", view.sourceRow(row) + 1, heading(index).title(),
					cell.text(), e.getMessage()));
		}
	}

	private boolean holdsDates(int index) {
		return view.source() instanceof PeriodGrid && heading(index).name().equals(Column.of(PERIOD__START).name());
	}

	private GridColumn heading(int index) {
		return view.columns().get(layout.columns().get(index));
	}

	private Stream<Cell> column(int index) {
		return layout.cells().stream().filter(row -> index < row.size()).map(row -> row.get(index));
	}
}
