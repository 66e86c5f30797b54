package org.caudal.io.scenarios;

import org.caudal.io.history.History;

/** How the level of prices moves over the years. */
public sealed interface Growth {
	/**
	 * By the same share every year.
	 *
	 * @param yearly 0.05 for 5% a year
	 */
	record Rate(double yearly) implements Growth {
	}

	/**
	 * As an index of prices does.
	 *
	 * @param levels its values, on any base
	 */
	record Index(History levels) implements Growth {
	}

	/** By the yearly rate that best fits the prices' own monthly means. */
	record Trend() implements Growth {
	}
}
