package org.caudal.model.schema;

import java.io.IOException;

/** Input is past one of the {@link Limits}. The message gives the cause and the remedy, but not the file. */
public class TooLargeException extends IOException {
	private static final long serialVersionUID = 1L;

	/** Takes a sentence or two for the user. */
	public TooLargeException(String message) {
		super(message);
	}
}
