package org.caudal.statistics;

import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/** Random orders that depend on nothing but their seed. */
public final class Shuffle {
	private Shuffle() {
	}

	/** The numbers from 0 up to a count, in random order. */
	public static int[] of(int count, long seed) {
		int[] order = MathArrays.natural(count);
		MathArrays.shuffle(order, new Well19937c(seed));
		return order;
	}
}
