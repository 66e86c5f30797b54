package org.caudal.io.history;

import java.time.LocalDateTime;
import java.util.List;

import org.caudal.io.table.Sheet;
import org.caudal.model.schema.Names;

/**
 * One cell of a history.
 *
 * @param moment when it applies
 * @param value its number, or NaN if it is missing
 * @param version its settlement version, or ""
 * @param frame its sheet
 * @param line its row
 * @param column its column
 */
record Reading(LocalDateTime moment, double value, String version, Frame frame, Sheet.Line line, int column) {

	/** XM's first runs in order. TX3 and later adjustments follow them. */
	private static final List<String> FIRST_RUNS = List.of("tx1", "tx2", "txr", "txf");

	/** Higher for a later settlement; -1 if the version has no known place. */
	int rank() {
		String name = Names.keyword(version);
		if (FIRST_RUNS.contains(name)) {
			return FIRST_RUNS.indexOf(name);
		}
		return name.matches("(tx|v)?\\d{1,6}") ? FIRST_RUNS.size() + Integer.parseInt(name.replaceAll("\\D", "")) : -1;
	}
}
