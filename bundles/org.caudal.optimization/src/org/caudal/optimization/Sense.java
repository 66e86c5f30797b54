package org.caudal.optimization;

/** The direction of an objective. */
public enum Sense {
	/** Less is better. */
	MINIMIZE,
	/** More is better. */
	MAXIMIZE;

	/** The factor, 1 or -1, that turns the objective into one to minimise. */
	public int sign() {
		return this == MINIMIZE ? 1 : -1;
	}
}
