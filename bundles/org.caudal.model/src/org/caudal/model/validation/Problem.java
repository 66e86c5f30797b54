package org.caudal.model.validation;

import org.caudal.model.schema.Spot;

/**
 * Something wrong with a study.
 *
 * @param severity how much it matters
 * @param spot where to mend it
 * @param message the cause and the remedy
 */
public record Problem(Severity severity, Spot spot, String message) {
	/** Whether it stops a solve. */
	public boolean isError() {
		return severity == Severity.ERROR;
	}

	@Override
	public String toString() {
		return Location.of(spot) + ": " + message;
	}
}
