package org.caudal.io.table;

import java.nio.file.Path;
import java.util.List;

/**
 * The cells of one CSV file or worksheet, before any meaning is given to them.
 *
 * @param file the file that holds it
 * @param name the name of the worksheet, or of the file without its extension
 * @param lines its rows that are not empty
 * @param delimited whether it is text, in which a row with too few cells has lost a separator
 */
public record Sheet(Path file, String name, List<Line> lines, boolean delimited) {
	/**
	 * One row.
	 *
	 * @param number its number as a spreadsheet shows it
	 * @param cells its cells, from the first column
	 */
	public record Line(int number, List<Cell> cells) {
		/** The cell in a column, which is blank past either end. */
		public Cell cell(int column) {
			return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
		}

		/** Whether every cell is blank. */
		public boolean isEmpty() {
			return cells.stream().allMatch(Cell::isBlank);
		}
	}
}
