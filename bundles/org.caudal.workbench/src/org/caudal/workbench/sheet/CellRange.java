package org.caudal.workbench.sheet;

import java.util.List;
import java.util.stream.IntStream;

import org.caudal.io.table.Cell;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.schema.DecimalMark;

/**
 * The selected cells of a sheet.
 *
 * @param row the row of the cursor
 * @param column the column of the cursor
 * @param farRow the row of the opposite corner
 * @param farColumn the column of the opposite corner
 */
public record CellRange(int row, int column, int farRow, int farColumn) {
	/** One cell. */
	public static CellRange of(int row, int column) {
		return new CellRange(row, column, row, column);
	}

	/** The exact values that a row has in these columns. */
	List<Cell> cellsOf(Grid grid, int someRow) {
		List<GridColumn> columns = grid.columns();
		return IntStream.rangeClosed(left(), right()).mapToObj(each -> {
			String text = grid.text(someRow, each);
			return columns.get(each).numeric() && !Double.isNaN(DecimalMark.POINT.read(text))
					? new Cell(Cell.Kind.NUMBER, text)
					: Cell.of(text);
		}).toList();
	}

	/** Those of its rows that a grid has. */
	List<Integer> rowsIn(Grid grid) {
		return IntStream.rangeClosed(top(), Math.min(bottom(), grid.rowCount() - 1)).boxed().toList();
	}

	int top() {
		return Math.min(row, farRow);
	}

	int bottom() {
		return Math.max(row, farRow);
	}

	int left() {
		return Math.min(column, farColumn);
	}

	int right() {
		return Math.max(column, farColumn);
	}

	boolean contains(int someRow, int someColumn) {
		return someRow >= top() && someRow <= bottom() && someColumn >= left() && someColumn <= right();
	}

	CellRange within(int rows, int columns) {
		return new CellRange(clamp(row, rows), clamp(column, columns), clamp(farRow, rows), clamp(farColumn, columns));
	}

	private static int clamp(int index, int count) {
		return Math.max(0, Math.min(count - 1, index));
	}
}
