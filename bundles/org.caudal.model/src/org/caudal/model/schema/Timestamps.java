package org.caudal.model.schema;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.caudal.model.internal.Messages;

/** The text of dates and times in a study. */
public final class Timestamps {
	private static final Pattern ISO = Pattern
			.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?))?");

	private Timestamps() {
	}

	/** ISO 8601 with a space for the T, and no time at midnight. */
	public static String text(LocalDateTime moment) {
		return moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate().toString()
				: moment.toString().replace('T', ' ');
	}

	/** Reads a date, with or without a time. */
	public static LocalDateTime parse(String text) throws ValueException {
		Matcher parts = ISO.matcher(text);
		try {
			if (parts.matches()) {
				return LocalDate.parse(parts.group(1))
						.atTime(parts.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(parts.group(2)));
			}
		} catch (DateTimeException e) {
			throw new ValueException(Messages.text("date.impossible"));
		}
		throw new ValueException(Messages.text("date.invalid"));
	}
}
