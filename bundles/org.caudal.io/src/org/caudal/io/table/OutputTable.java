package org.caudal.io.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * A table to be written.
 *
 * @param name the name of its sheet, or of its file without the extension
 * @param header the names of its columns
 * @param rows a cell for each column in each row
 */
public record OutputTable(String name, List<String> header, List<List<Cell>> rows) {
	/** The header and then the rows. */
	public List<List<Cell>> withHeader() {
		return Stream.concat(Stream.of(header.stream().map(Cell::of).toList()), rows.stream()).toList();
	}
}
