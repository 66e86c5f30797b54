package org.caudal.model.schema;

/** A date could be read with the day or the month first, so the user must say which. */
public final class AmbiguousDateException extends ValueException {
	private static final long serialVersionUID = 1L;

	/** Takes a sentence or two for the user. */
	public AmbiguousDateException(String message) {
		super(message);
	}
}
