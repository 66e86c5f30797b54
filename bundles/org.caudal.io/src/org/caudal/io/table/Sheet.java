package org.caudal.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one CSV file or worksheet, before any meaning is given to them.
 *
 * @param file the file that holds it
 * @param name the name of the worksheet, or of the file without its extension
 * @param lines its rows that are not empty
 * @param delimited whether it is text, in which a row with too few cells has lost a separator
 * @param from1904 whether its workbook counts days from 1904, and not from 1900
 */
public record Sheet(Path file, String name, List<Line> lines, boolean delimited, boolean from1904) {
	/** A sheet that counts days as most spreadsheets do. */
	public Sheet(Path file, String name, List<Line> lines, boolean delimited) {
		this(file, name, lines, delimited, false);
	}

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

		/** The same row with another cell in a column, if it reaches so far. */
		public Line with(int column, Cell cell) {
			return new Line(number,
					IntStream.range(0, cells.size()).mapToObj(i -> i == column ? cell : cells.get(i)).toList());
		}

		/** Whether it begins with #, as the remarks above an agency's data do. */
		public boolean isComment() {
			return cell(0).text().startsWith("#") && cell(0).kind() != Cell.Kind.BROKEN
					&& !cell(0).text().matches("#(N/[AD]|\\d+)");
		}

		/** Whether every cell is blank. */
		public boolean isEmpty() {
			return cells.stream().allMatch(Cell::isBlank);
		}
	}
}
