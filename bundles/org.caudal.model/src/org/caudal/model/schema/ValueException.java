package org.caudal.model.schema;

/** Text is not a value of the kind wanted. The message gives the cause and the remedy, but not the place. */
public class ValueException extends Exception {
	private static final long serialVersionUID = 1L;

	/** Takes a sentence or two for the user. */
	public ValueException(String message) {
		super(message, null, false, false);
	}
}
