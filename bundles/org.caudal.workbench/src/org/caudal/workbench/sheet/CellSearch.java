package org.caudal.workbench.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

import org.caudal.model.edit.grid.CellText;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridColumn;

/** Finds text among the cells and the headings of a grid, row by row and round the end. */
public final class CellSearch {
	private final Grid grid;
	private final List<GridColumn> columns;
	private final String wanted;

	/** Letter case, accents and the decimal mark do not matter. */
	public CellSearch(Grid grid, String text) {
		this.grid = grid;
		columns = grid.columns();
		wanted = CellText.folded(text);
	}

	/** The first match after a cell, or before it. A heading is found in the first cell under it. */
	public Optional<CellRange> from(CellRange cursor, boolean backwards) {
		long cells = (long) grid.rowCount() * columns.size();
		long start = (long) cursor.row() * columns.size() + cursor.column();
		return LongStream.rangeClosed(1, wanted.isEmpty() ? 0 : cells)
				.map(step -> Math.floorMod(start + (backwards ? -step : step), cells))
				.mapToObj(index -> CellRange.of((int) (index / columns.size()), (int) (index % columns.size())))
				.filter(cell -> matches(cell.row(), cell.column())).findFirst();
	}

	private boolean matches(int row, int column) {
		if (row == 0 && CellText.folded(columns.get(column).title()).contains(wanted)) {
			return true;
		} else if (columns.get(column).numeric()) {
			return !Character.isLetter(wanted.charAt(0)) && grid.text(row, column).contains(wanted.replace(',', '.'));
		}
		return CellText.folded(grid.display(row, column)).contains(wanted);
	}
}
