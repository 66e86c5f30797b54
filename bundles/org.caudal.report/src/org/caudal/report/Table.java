package org.caudal.report;

import java.util.List;

/**
 * A table for people, with its numbers already rounded.
 *
 * @param title what it shows
 * @param header the names of its columns
 * @param rows a text for each column in each row
 * @param textColumns how many columns at the left hold text; the rest are aligned as numbers
 */
public record Table(String title, List<String> header, List<List<String>> rows, int textColumns) {
	/** The table for a terminal, under its title. */
	@Override
	public String toString() {
		TextGrid grid = new TextGrid(textColumns);
		grid.add(header);
		rows.forEach(grid::add);
		return (title.isEmpty() ? "" : title + "\n") + grid;
	}
}
