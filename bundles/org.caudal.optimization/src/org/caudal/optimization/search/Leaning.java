package org.caudal.optimization.search;

/**
 * Whether a quantity is measured up from its least value, and so kept in a cut, or else replaced by its greatest. Each
 * choice gives a valid cut, and none is always the strongest.
 */
enum Leaning {
	/** From the nearer of the two. If they are as near, as for a plant that is off, from the greatest. */
	NEARER_OR_GREATEST,
	/** From the nearer, or else the least. */
	NEARER_OR_LEAST,
	/** From the greatest, unless the quantity is at its least. */
	GREATEST;

	/** Distances that differ by less are the same. */
	static final double NOISE = 1e-6;

	/** Takes the distances to the two values, which may be infinite. */
	boolean keeps(double aboveLeast, double belowGreatest) {
		return Double.isFinite(aboveLeast) && switch (this) {
		case NEARER_OR_GREATEST -> aboveLeast < belowGreatest - NOISE;
		case NEARER_OR_LEAST -> aboveLeast < belowGreatest + NOISE;
		case GREATEST -> aboveLeast < NOISE && belowGreatest > NOISE;
		};
	}
}
