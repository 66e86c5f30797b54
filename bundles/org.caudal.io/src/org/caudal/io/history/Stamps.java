package org.caudal.io.history;

import java.util.Locale;

/** Which moment of its step a value's date and time stand for. */
public enum Stamps {
	/** 01:00 is the hour from 01:00 to 02:00. */
	START,
	/** 12:00 is its own day, and 01:30 the hour from 01:00 to 02:00. */
	MIDDLE,
	/** 01:00 is the hour from midnight to 01:00. A date with no time is the last day of its step. */
	END;

	/** Its name in options and in JSON. */
	public String keyword() {
		return name().toLowerCase(Locale.ROOT);
	}
}
