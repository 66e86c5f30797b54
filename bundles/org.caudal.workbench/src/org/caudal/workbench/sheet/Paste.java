package org.caudal.workbench.sheet;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.NumberConvention;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Messages;

/** A block of cells going into a grid. Under a row of the grid's own headings, columns may come in any order. */
public final class Paste {
	private final EditableGrid grid;
	private final List<GridColumn> columns;
	private final int firstRow;
	private final List<List<Cell>> rows;
	/** The grid's column for each column of the block. */
	private final int[] targets;

	/** Pastes at the top left of a range; a single cell fills all of it. */
	public Paste(EditableGrid grid, List<List<Cell>> block, CellRange range) {
		this.grid = grid;
		columns = grid.columns();
		firstRow = range.top();
		int width = block.stream().mapToInt(List::size).max().orElse(0);
		int[] named = block.isEmpty() ? new int[0] : block.get(0).stream().mapToInt(this::columnNamed).toArray();
		// Periods may be labelled 1, 2, 3, so a row of numbers is never taken for headings.
		if (block.size() > 1 && named.length == width && Arrays.stream(named).allMatch(column -> column >= 0)
				&& block.get(0).stream().anyMatch(cell -> Double.isNaN(DecimalMark.POINT.read(cell.text())))) {
			rows = block.subList(1, block.size());
			targets = named;
		} else if (block.size() == 1 && width == 1) {
			targets = IntStream.rangeClosed(range.left(), range.right()).toArray();
			rows = Collections.nCopies(range.bottom() - range.top() + 1,
					Collections.nCopies(targets.length, block.get(0).get(0)));
		} else {
			rows = block;
			targets = IntStream.range(range.left(), range.left() + width).toArray();
		}
	}

	/** Makes the change, using the given decimal mark where the block's own numbers do not show which it has. */
	public void apply(Optional<DecimalMark> mark) throws ValueException {
		if (Arrays.stream(targets).anyMatch(column -> column >= columns.size())) {
			throw new ValueException(Messages.text("paste.wide", targets.length, columns.size() - targets[0]));
		}
		NumberConvention whole = NumberConvention.of(() -> IntStream.range(0, targets.length)
				.filter(c -> columns.get(targets[c]).numeric()).boxed().flatMap(this::column), mark);
		List<NumberConvention> conventions = IntStream.range(0, targets.length)
				.mapToObj(c -> whole.within(() -> column(c))).toList();
		for (int r = 0; r < rows.size(); r++) {
			if (firstRow + r == grid.rowCount()) {
				grid.addRow();
			}
			for (int c = 0; c < rows.get(r).size(); c++) {
				set(firstRow + r, targets[c], rows.get(r).get(c), conventions.get(c));
			}
		}
	}

	private void set(int row, int column, Cell cell, NumberConvention convention) throws ValueException {
		try {
			grid.set(row, column, cell.text(), convention.readerFor(cell));
		} catch (AmbiguousNumberException e) {
			throw e;
		} catch (ValueException e) {
			throw new ValueException(
					Messages.text("paste.invalid", row + 1, columns.get(column).title(), cell.text(), e.getMessage()));
		}
	}

	private Stream<Cell> column(int index) {
		return rows.stream().filter(row -> index < row.size()).map(row -> row.get(index));
	}

	private int columnNamed(Cell heading) {
		return IntStream.range(0, columns.size()).filter(c -> Stream.of(columns.get(c).name(), columns.get(c).title())
				.map(Names::key).anyMatch(Names.key(heading.text())::equals)).findFirst().orElse(-1);
	}
}
