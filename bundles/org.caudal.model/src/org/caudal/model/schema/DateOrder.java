package org.caudal.model.schema;

import java.time.LocalDateTime;
import java.util.Optional;

/** The two ways of reading a date such as 03/04/2013. Dates that name their month or begin with the year read alike. */
public enum DateOrder {
	/** 3 April. */
	DAY_FIRST,
	/** March 4. */
	MONTH_FIRST;

	/** The other order. */
	public DateOrder other() {
		return this == DAY_FIRST ? MONTH_FIRST : DAY_FIRST;
	}

	/** The moment that text stands for in this order; empty if it is none. */
	public Optional<LocalDateTime> read(String text) {
		return DateText.of(text).flatMap(date -> date.in(this));
	}
}
