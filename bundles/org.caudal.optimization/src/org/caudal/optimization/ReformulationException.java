package org.caudal.optimization;

/** A method does not suit a constraint. The message says why, and what to use instead. */
public class ReformulationException extends Exception {
	private static final long serialVersionUID = 1L;

	/** Takes a sentence for the user. */
	public ReformulationException(String message) {
		super(message);
	}
}
