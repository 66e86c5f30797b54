package org.caudal.model.schema;

import java.time.LocalDateTime;
import java.time.LocalTime;

import org.caudal.messages.Messages;

/** The text of dates and times in a study. */
public final class Timestamps {
	private Timestamps() {
	}

	/** ISO 8601 with a space for the T, and no time at midnight. */
	public static String text(LocalDateTime moment) {
		return moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate().toString()
				: moment.toString().replace('T', ' ');
	}

	/** Reads a date, with or without a time, in any spelling that leaves no doubt. */
	public static LocalDateTime parse(String text) throws ValueException {
		DateText date = DateText.of(text).orElseThrow(() -> new ValueException(Messages.text("date.invalid")));
		LocalDateTime dayFirst = date.in(DateOrder.DAY_FIRST).or(() -> date.in(DateOrder.MONTH_FIRST))
				.orElseThrow(() -> new ValueException(Messages.text("date.impossible")));
		if (date.isAmbiguous()) {
			throw new AmbiguousDateException(Messages.text("date.ambiguous", text(dayFirst),
					text(date.in(DateOrder.MONTH_FIRST).orElseThrow())));
		}
		return dayFirst;
	}
}
