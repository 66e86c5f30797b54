package org.caudal.io.history;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.caudal.model.schema.DateText;

/**
 * The text of a date, taken apart.
 *
 * @param text the date with its time; of an interval, the start
 * @param zone what follows the time, such as Z, -05:00, CEST or DST; or ""
 * @param interval whether it also gives its end
 */
record Stamp(String text, String zone, boolean interval) {
	static final String UTC = "UTC";

	private static final int LONGEST = 100;
	private static final Pattern DASH = Pattern.compile(" (?:[-–—]|to|al?(?= \\d)) |(?<=[\\dZ])/(?=\\d{4}-\\d\\d-)");
	private static final Pattern ZONED = Pattern.compile(
			"(.*?\\d:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?+(?: ?[ap]\\.? ?m\\b\\.?)?+) ?\\(?"
					+ "([a-z]{0,5} ?(?:[+-]\\d\\d?(?::?\\d\\d)?)?\\*?)\\)?(?:\\[.*])?",
			Pattern.CASE_INSENSITIVE);
	/** 2A:00 and 2B:00 are the two hours that a clock shows alike. */
	private static final Pattern LETTERED = Pattern.compile("(.* \\d\\d?)([AB])(:\\d\\d.*)");
	private static final Pattern HOUR_ALONE = Pattern.compile("(.{8,10})[ T](\\d\\d?)(Z?| ?- ?\\d\\d?)");
	private static final Pattern HOUR_ENDING = Pattern.compile("(.{8,10}) HE ?(0?[1-9]|1\\d|2[0-4])[X*]?");
	private static final Pattern TWO_TIMES = Pattern.compile(".* (\\d\\d?:\\d\\d)-(\\d\\d?:\\d\\d)");
	private static final Pattern OFFSET = Pattern.compile("Z|UTC|GMT|(?:UTC|GMT)? ?([+-][\\d:]+)");

	static Stamp of(String text) {
		if (text.length() <= "yyyy-mm-dd".length() || text.length() > LONGEST) {
			return new Stamp(text, "", false);
		}
		Matcher dash = DASH.matcher(text);
		if (dash.find()) {
			Stamp start = single(text.substring(0, dash.start()));
			if (start.isDate()) {
				return new Stamp(start.text, start.zone, true);
			}
		}
		return single(text);
	}

	/** The offset that a zone's text states in figures, or as UTC. */
	static Optional<ZoneOffset> offset(String zone) {
		Matcher offset = OFFSET.matcher(zone.toUpperCase(Locale.ROOT));
		try {
			return !offset.matches() ? Optional.empty()
					: Optional.of(offset.group(1) == null ? ZoneOffset.UTC : ZoneOffset.of(offset.group(1)));
		} catch (DateTimeException e) {
			return Optional.empty();
		}
	}

	static boolean isUtc(String zone) {
		return !zone.isEmpty() && offset(zone).filter(ZoneOffset.UTC::equals).isPresent();
	}

	boolean isDate() {
		return DateText.of(text).isPresent();
	}

	/** 04:00-05:00 may be an hour, or a time in Colombia. The other rows of its column tell which. */
	private static boolean mayBeInterval(String text) {
		Matcher times = TWO_TIMES.matcher(text);
		if (!times.matches()) {
			return false;
		}
		int length = Math.floorMod(
				DateText.secondOfDay(times.group(2)).orElse(0) - DateText.secondOfDay(times.group(1)).orElse(0),
				TimeOfDay.DAY_SECONDS);
		return length > 0 && length <= TimeOfDay.HOUR_SECONDS;
	}

	private static Stamp single(String text) {
		Matcher lettered = LETTERED.matcher(text);
		if (lettered.matches()) {
			return new Stamp(lettered.group(1) + lettered.group(3), lettered.group(2), false);
		}
		Matcher zoned = ZONED.matcher(text);
		if (zoned.matches()) {
			return new Stamp(zoned.group(1), zoned.group(2).strip(), mayBeInterval(text));
		}
		Matcher ending = HOUR_ENDING.matcher(text);
		if (ending.matches()) {
			return new Stamp(ending.group(1) + " " + (Integer.parseInt(ending.group(2)) - 1) + ":00", "", true);
		}
		Matcher hour = HOUR_ALONE.matcher(text);
		if (hour.matches() && DateText.of(text).isEmpty() && DateText.of(hour.group(1)).isPresent()) {
			boolean interval = hour.group(3).contains("-");
			return new Stamp(hour.group(1) + " " + hour.group(2) + ":00", interval ? "" : hour.group(3), interval);
		}
		return new Stamp(text, "", false);
	}
}
