package org.caudal.io.scenarios;

import java.util.Locale;

import org.caudal.messages.Messages;

/** The ways of cutting a history into scenarios. */
public enum Cutting {
	/** Windows a day, a week or a year apart: the shortest that the horizon fits in. */
	WINDOWS,
	/** A window that begins on each past day. */
	EACH_DAY,
	/** A window in each past week, on the study's weekday. */
	EACH_WEEK,
	/** A window in each past year, on the study's dates. */
	EACH_YEAR,
	/** The thesis's way: scenario k is day k of every period. */
	DAYS;

	/** What users type to choose it. */
	public String id() {
		return name().toLowerCase(Locale.ROOT).replace('_', '-');
	}

	/** Its name in lists and in a study's sources. */
	public String label() {
		return Messages.text("cutting." + id());
	}
}
