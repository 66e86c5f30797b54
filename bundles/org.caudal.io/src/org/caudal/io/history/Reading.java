package org.caudal.io.history;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;

import org.caudal.io.table.Sheet;
import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.Names;

/**
 * One cell of a history.
 *
 * @param moment when it applies
 * @param zone the zone or the offset that is written with it, or ""
 * @param value its number, or NaN if it is missing
 * @param version its settlement version or its date of publication, or ""
 * @param frame its sheet
 * @param line its row
 * @param column its column
 */
record Reading(LocalDateTime moment, String zone, double value, String version, Frame frame, Sheet.Line line,
		int column) {

	/** XM's first runs in order. TX3 and later adjustments follow them. */
	private static final List<String> FIRST_RUNS = List.of("tx1", "tx2", "txr", "txf");

	Reading at(LocalDateTime other, String otherZone) {
		return new Reading(other, otherZone, value, version, frame, line, column);
	}

	Reading blanked() {
		return new Reading(moment, zone, Double.NaN, version, frame, line, column);
	}

	/** Higher for a later settlement or publication; -1 if the version has no known place. */
	long rank() {
		String name = Names.keyword(version);
		if (FIRST_RUNS.contains(name)) {
			return FIRST_RUNS.indexOf(name);
		}
		return DateText.of(version).filter(date -> !date.isAmbiguous()).flatMap(date -> date.in(DateOrder.DAY_FIRST))
				.map(published -> published.toEpochSecond(ZoneOffset.UTC))
				.orElseGet(() -> name.matches("(tx|v)?\\d{1,6}")
						? FIRST_RUNS.size() + Long.parseLong(name.replaceAll("\\D", ""))
						: -1);
	}
}
