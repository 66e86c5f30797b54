package org.caudal.workbench.sheet;

/**
 * The selected cells of a sheet.
 *
 * @param row the row of the cursor
 * @param column the column of the cursor
 * @param farRow the row of the opposite corner
 * @param farColumn the column of the opposite corner
 */
public record CellRange(int row, int column, int farRow, int farColumn) {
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
