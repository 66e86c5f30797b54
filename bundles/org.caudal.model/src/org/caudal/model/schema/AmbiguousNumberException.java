package org.caudal.model.schema;

/** A number could be read with either decimal mark, so the user must say which. */
public final class AmbiguousNumberException extends ValueException {
	private static final long serialVersionUID = 1L;

	/** Takes a sentence or two for the user. */
	public AmbiguousNumberException(String message) {
		super(message);
	}
}
