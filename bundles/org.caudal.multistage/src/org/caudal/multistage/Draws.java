package org.caudal.multistage;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The uses of random numbers. Each path of each has numbers of its own, so that none depends on what ran before. */
public enum Draws {
	/** Paths along which cuts are made. */
	TRAINING,
	/** Paths that measure the gap. */
	ASSESSMENT,
	/** Paths that find where the policy usually goes. */
	SURVEY,
	/** Paths from points that the caller chose. */
	REFINEMENT,
	/** Paths on which the caller tunes its model. */
	TUNING,
	/** Paths that are reported. */
	SIMULATION;

	/** The numbers of one path. */
	public RandomGenerator of(long seed, long path) {
		long stream = new SplittableRandom(new SplittableRandom(seed).nextLong() + ordinal()).nextLong();
		return new SplittableRandom(new SplittableRandom(stream + path).nextLong());
	}
}
