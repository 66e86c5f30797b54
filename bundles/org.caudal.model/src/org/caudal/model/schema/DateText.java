package org.caudal.model.schema;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.apache.commons.lang3.math.NumberUtils;

/**
 * A date as people write it, in English or Spanish, before the order of day and month is known.
 *
 * @param year the year
 * @param first the day, or perhaps the month
 * @param second the month, or perhaps the day
 * @param mayBeSwapped whether the spelling leaves their order open
 * @param secondOfDay the time; 24:00 is the end of the day
 */
public record DateText(int year, int first, int second, boolean mayBeSwapped, int secondOfDay) {

	private static final int SECONDS_PER_DAY = 86_400;
	/** Years of two digits from this one on are in the 1900s. */
	private static final int PIVOT_YEAR = 70;
	private static final String TIME = "(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?|(?= ?[ap]\\.? ?m))"
			+ " ?(?:([ap])\\.? ?m\\.?)? ?(?:z|utc|[+-]\\d\\d:?\\d\\d)?";
	private static final Pattern TIME_ALONE = Pattern.compile(TIME);
	private static final Pattern TIME_AT_END = Pattern.compile("(?:(?<=\\d)t|,? )(" + TIME + ")$");
	private static final Pattern TOKEN = Pattern.compile("(\\d+)(?:st|nd|rd|th|[°º])?|(\\p{L}+)|[^-/., ']");
	private static final Pattern WEEKDAY = Pattern.compile("^(?:lun|mar(?:tes|(?=\\W+\\d+\\W+\\w+\\W+\\w))|mi[eé]|jue|"
			+ "vie|s[aá]b|dom|mon|tue|wed|thu|fri|sat|sun)\\p{L}*\\W+");
	private static final List<String> MONTHS = List.of("january enero", "february febrero", "march marzo",
			"april abril", "may mayo", "june junio", "july julio", "august agosto", "september septiembre setiembre",
			"october octubre", "november noviembre", "december diciembre");
	private static final int LONGEST = 64;

	/** The parts of text that is shaped like a date, even an impossible one. A month alone is its first day. */
	public static Optional<DateText> of(String text) {
		if (text.length() > LONGEST) {
			return Optional.empty();
		}
		String date = Names.key(text);
		int seconds = 0;
		Matcher time = TIME_AT_END.matcher(date);
		if (time.find()) {
			seconds = secondOfDay(time.group(1)).orElse(-1);
			date = date.substring(0, time.start());
		}
		if (!date.isEmpty() && Character.isLetter(date.charAt(0))) {
			date = WEEKDAY.matcher(date).replaceFirst("");
		}
		return fromParts(date, seconds);
	}

	/** A time such as 6:00, 6 p. m. or 24:00, in seconds from midnight. */
	public static OptionalInt secondOfDay(String text) {
		Matcher time = TIME_ALONE.matcher(Names.key(text));
		if (!time.matches()) {
			return OptionalInt.empty();
		}
		int hour = Integer.parseInt(time.group(1));
		int minute = NumberUtils.toInt(time.group(2));
		int second = NumberUtils.toInt(time.group(3));
		boolean twelveHours = time.group(4) != null;
		int seconds = ((twelveHours ? hour % 12 + (time.group(4).equals("p") ? 12 : 0) : hour) * 60 + minute) * 60
				+ second;
		return minute > 59 || second > 59 || twelveHours && hour > 12 || seconds > SECONDS_PER_DAY ? OptionalInt.empty()
				: OptionalInt.of(seconds);
	}

	/** The moment in an order; empty if there is no such day or time. */
	public Optional<LocalDateTime> in(DateOrder order) {
		boolean swapped = mayBeSwapped && order == DateOrder.MONTH_FIRST;
		int month = swapped ? first : second;
		int day = swapped ? second : first;
		return secondOfDay >= 0 && month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
				? Optional.of(LocalDate.of(year, month, day).atStartOfDay().plusSeconds(secondOfDay))
				: Optional.empty();
	}

	/** Whether it is a date in this order and in no other. */
	public boolean proves(DateOrder order) {
		return mayBeSwapped && in(order).isPresent() && in(order.other()).isEmpty();
	}

	/** Whether the two orders give two different dates. */
	public boolean isAmbiguous() {
		return mayBeSwapped && first != second && Math.min(first, second) >= 1 && Math.max(first, second) <= 12;
	}

	/** Whether its time is 24:00. */
	public boolean endsDay() {
		return secondOfDay == SECONDS_PER_DAY;
	}

	private static Optional<DateText> fromParts(String date, int seconds) {
		// One letter for each part: Y a year, n a short number, M a month's name, C a date without separators.
		StringBuilder shape = new StringBuilder();
		int[] parts = new int[3];
		for (Matcher token = TOKEN.matcher(date); token.find();) {
			if (token.group(2) != null && token.group(2).matches("del?|of")) {
				continue;
			}
			if (shape.length() == parts.length) {
				return Optional.empty();
			}
			String digits = token.group(1);
			parts[shape.length()] = digits == null ? month(token.group()) : NumberUtils.toInt(digits);
			shape.append(digits == null ? 'M' : kindOf(digits));
		}
		// 2013.07 and 7,2013 are numbers.
		return shape.length() < parts.length && date.matches("[-+]?[\\d., ]*[., ]\\d*|-\\d+") ? Optional.empty()
				: arrange(shape.toString(), parts[0], parts[1], parts[2], seconds);
	}

	private static Optional<DateText> arrange(String shape, int a, int b, int c, int seconds) {
		DateText date = switch (shape) {
		case "Ynn", "YMn" -> new DateText(a, c, b, false, seconds);
		case "nnY", "nnn" -> new DateText(fullYear(c), a, b, true, seconds);
		case "nMY", "nMn" -> new DateText(fullYear(c), a, b, false, seconds);
		case "MnY", "Mnn" -> new DateText(fullYear(c), b, a, false, seconds);
		case "Yn", "YM" -> new DateText(a, 1, b, false, seconds);
		case "nY", "MY", "Mn" -> new DateText(fullYear(b), 1, a, false, seconds);
		case "C" -> new DateText(a / 10_000, a % 100, a / 100 % 100, false, seconds);
		default -> null;
		};
		return Optional.ofNullable(date).filter(found -> found.second > 0 || !shape.contains("M"));
	}

	private static char kindOf(String digits) {
		return switch (digits.length()) {
		case 1, 2 -> 'n';
		case 4 -> digits.compareTo("1800") >= 0 && digits.compareTo("2200") < 0 ? 'Y' : '?';
		case 8 -> digits.matches("(19|20)\\d\\d[01]\\d[0-3]\\d") ? 'C' : '?';
		default -> '?';
		};
	}

	private static int fullYear(int year) {
		return year >= 100 ? year : year + (year >= PIVOT_YEAR ? 1900 : 2000);
	}

	/** The month whose name a word in lower case begins, from 1; or 0. */
	public static int month(String word) {
		return 1 + IntStream.range(0, MONTHS.size())
				.filter(i -> word.length() >= 3 && (" " + MONTHS.get(i)).contains(" " + word)).findFirst().orElse(-1);
	}
}
