package org.caudal.multistage;

/** The cost of the later stages as one lane knows it: the shared cuts, and one of its own that is not yet shared. */
final class Future {
	/** A cut that is broken by less than this share is met. */
	private static final double TOLERANCE = 1e-11;

	private final CutPool pool;
	private final double least;
	private final double unit;
	private double[] heights = new double[0];
	private Cut fresh;
	private int changes;

	Future(CutPool pool, double least, double unit) {
		this.pool = pool;
		this.least = least;
		this.unit = unit;
	}

	/** What a value of 1 of its variable stands for. */
	double unit() {
		return unit;
	}

	boolean isKnown() {
		return fresh != null || pool.size() > 0;
	}

	/** The bounds of its variable. While nothing is known, decisions are made as if nothing followed. */
	double lower() {
		return isKnown() ? least / unit : 0;
	}

	double upper() {
		return isKnown() ? Double.POSITIVE_INFINITY : 0;
	}

	/** Takes the lane's own cut, or null once that is shared. */
	void setFresh(Cut cut) {
		fresh = cut;
		changes++;
	}

	/** A number that changes whenever a cut may have ceased to count. */
	int edition() {
		return changes + pool.dropped();
	}

	/** Whether a cut still counts. One that does not must cease to be a row, or decisions would depend on the past. */
	boolean has(Cut cut) {
		return cut == fresh || pool.has(cut);
	}

	/** The highest cut at a place; null if there is none. */
	Cut highest(double[] place) {
		if (heights.length < pool.size()) {
			heights = new double[2 * pool.size()];
		}
		Cut shared = pool.highest(place, heights);
		return shared == null || fresh != null && fresh.at(place) > shared.at(place) ? fresh : shared;
	}

	/** The cut that a value of its variable breaks the most; null if it breaks none. */
	Cut broken(double[] place, double value) {
		Cut highest = highest(place);
		return highest != null && highest.at(place) > unit * (value + TOLERANCE * (1 + Math.abs(value))) ? highest
				: null;
	}
}
