package org.caudal.io.history;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.caudal.model.schema.DateText;
import org.caudal.model.schema.Names;

/**
 * A part of a day as a cell or a heading names it: 7, H07, 7:00 or 07 - 08.
 *
 * @param amount its number, or else its seconds from midnight
 * @param numbered whether it is a number, whose meaning depends on the other numbers
 * @param interval whether it also gives its end
 * @param marked whether a suffix sets it apart, as in 3B, 02X or 02:00 DST
 */
record TimeOfDay(int amount, boolean numbered, boolean interval, boolean marked) {
	static final int HOUR_SECONDS = 3600;
	static final int DAY_SECONDS = 24 * HOUR_SECONDS;

	private static final int LONGEST = 40;
	private static final String PREFIX = "(?:values?[ _]?)?(?:(?:h|hr|hora|hour|he|p|periodo?)[ _.-]?)?";
	private static final Pattern SUFFIX = Pattern.compile("(?<=[\\dh]) ?\\(?(?:[abx*]|[a-z]{1,3}t|utc)\\)?(?= -|$)");
	private static final Pattern NUMBER = Pattern.compile(PREFIX + "(\\d{1,4})(?: ?h|[.,]0+)?");
	private static final Pattern QUARTER = Pattern.compile("h(\\d\\d?)q([1-4])");
	private static final String CLOCK = "(\\d\\d?)(?:[:h.](\\d\\d)(?::00)?| ?h)?";
	private static final Pattern RANGE = Pattern.compile(PREFIX + CLOCK + " ?(?:[-–—]|a|to) ?" + CLOCK);

	static Optional<TimeOfDay> of(String written) {
		if (written.length() > LONGEST) {
			return Optional.empty();
		}
		String whole = Names.key(written);
		String text = SUFFIX.matcher(whole).replaceAll("");
		boolean marked = !text.equals(whole);
		Matcher number = NUMBER.matcher(text);
		if (number.matches()) {
			return Optional.of(new TimeOfDay(Integer.parseInt(number.group(1)), true, false, marked));
		}
		Matcher quarter = QUARTER.matcher(text);
		if (quarter.matches()) {
			return Optional.of(new TimeOfDay(
					4 * (Integer.parseInt(quarter.group(1)) - 1) + Integer.parseInt(quarter.group(2)), true, false,
					marked));
		}
		Matcher range = RANGE.matcher(text);
		boolean interval = range.matches();
		OptionalInt seconds = DateText
				.secondOfDay(interval ? range.group(1) + ":" + Optional.ofNullable(range.group(2)).orElse("00")
						: text.replaceFirst("^" + PREFIX, "").replaceFirst("(?<=\\d)h(?=\\d\\d$)", ":"));
		return seconds.isEmpty() ? Optional.empty()
				: Optional.of(new TimeOfDay(seconds.getAsInt(), false, interval, marked));
	}

	static TimeOfDay number(int number) {
		return new TimeOfDay(number, true, false, false);
	}
}
