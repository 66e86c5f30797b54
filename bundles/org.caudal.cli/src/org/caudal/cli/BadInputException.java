package org.caudal.cli;

/** Ends a command with exit code 2. The message is for the user. */
class BadInputException extends Exception {
	private static final long serialVersionUID = 1L;

	BadInputException(String message) {
		super(message);
	}
}
