package org.caudal.planning;

/** A solve gave no result. The message is for the user. */
public final class PlanningException extends Exception {
	private static final long serialVersionUID = 1L;

	private final boolean badInput;

	private PlanningException(String message, boolean badInput, Throwable cause) {
		super(message, cause);
		this.badInput = badInput;
	}

	/** The study or the request must be changed. */
	public static PlanningException badInput(String message) {
		return new PlanningException(message, true, null);
	}

	/** Caudal or a plug-in went wrong. The cause may be null. */
	public static PlanningException fault(String message, Throwable cause) {
		return new PlanningException(message, false, cause);
	}

	/** Whether the user can mend it, as opposed to a fault of Caudal or of a plug-in. */
	public boolean isBadInput() {
		return badInput;
	}
}
