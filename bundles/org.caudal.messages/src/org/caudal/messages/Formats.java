package org.caudal.messages;

import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;

/**
 * How numbers and dates are written for people; files never use it. English has 1,234.5 and 2013-07-31. Spanish has
 * 1.234,5 and 31 jul 2013, unless the computer is set to a Spanish-speaking country that writes a decimal point.
 */
public final class Formats {
	/** Java's own vary with its version, and have full stops. */
	static final List<String> SPANISH_MONTHS = List.of("ene", "feb", "mar", "abr", "may", "jun", "jul", "ago", "sep",
			"oct", "nov", "dic");
	private static final Locale COLOMBIA = Locale.forLanguageTag("es-CO");

	/** Apart, so that a command in English loads no locale's data. */
	private static final class Spanish {
		private static final Locale NUMBERS = Language.SPANISH.code().equals(computer().getLanguage())
				&& DecimalFormatSymbols.getInstance(computer()).getDecimalSeparator() == '.' ? Locale.ROOT : COLOMBIA;
	}

	private Formats() {
	}

	/** The locale that numbers are shown in. */
	public static Locale locale() {
		return locale(Language.current());
	}

	static Locale locale(Language language) {
		return language == Language.ENGLISH ? Locale.ROOT : Spanish.NUMBERS;
	}

	/** The locale of the computer's own formats, and so of its spreadsheets, whatever language was chosen here. */
	public static Locale computer() {
		return new Locale(System.getProperty("user.language.format", System.getProperty("user.language", "")),
				System.getProperty("user.country.format", System.getProperty("user.country", "")));
	}

	/** Whether numbers are shown as 1.234,5. */
	public static boolean hasDecimalComma() {
		return COLOMBIA.equals(locale());
	}

	/** What goes between numbers in a list. */
	public static String listSeparator() {
		return hasDecimalComma() ? "; " : ", ";
	}

	/** A number that is written with a decimal point, as it is shown. */
	public static String number(String withPoint) {
		return hasDecimalComma() ? withMarksSwapped(withPoint) : withPoint;
	}

	static String withMarksSwapped(String number) {
		return number.replace(',', '\0').replace('.', ',').replace('\0', '.');
	}

	/** A month of a year. */
	public static String month(YearMonth month) {
		return Language.current() == Language.ENGLISH ? month.toString()
				: SPANISH_MONTHS.get(month.getMonthValue() - 1) + " " + month.getYear();
	}

	/** A day, in a form that cannot be read with the day and the month exchanged. */
	public static String date(LocalDate day) {
		return Language.current() == Language.ENGLISH ? day.toString()
				: day.getDayOfMonth() + " " + month(YearMonth.from(day));
	}

	/** A day and its time, which is left out at midnight. */
	public static String moment(LocalDateTime moment) {
		LocalTime time = moment.toLocalTime();
		return date(moment.toLocalDate()) + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time);
	}
}
