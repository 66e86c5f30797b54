package org.caudal.io.history;

import java.util.Optional;

/**
 * What the user says of a history in place of what Caudal would work out. A part that is "" is left to the files.
 *
 * @param dateColumn the heading or the letter of the column of dates
 * @param stamps what a date and time stand for
 * @param timeZone the zone or offset to move times to, where the files say which they are in
 * @param missing the markers of a missing value, with semicolons between them; or "none"
 */
public record Overrides(String dateColumn, Optional<Stamps> stamps, String timeZone, String missing) {
	/** Nothing said. */
	public static final Overrides NONE = new Overrides("", Optional.empty(), "", "");
}
