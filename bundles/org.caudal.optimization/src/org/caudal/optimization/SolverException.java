package org.caudal.optimization;

/** A solver failed, which says nothing about whether the program has a solution. */
public class SolverException extends Exception {
	private static final long serialVersionUID = 1L;

	/** Takes a sentence for the user. */
	public SolverException(String message) {
		super(message);
	}

	/** Takes a sentence for the user, and the fault behind it. */
	public SolverException(String message, Throwable cause) {
		super(message, cause);
	}
}
