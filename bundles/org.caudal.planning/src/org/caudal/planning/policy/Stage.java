package org.caudal.planning.policy;

import java.util.List;

/**
 * Periods that are decided together.
 *
 * @param name their label, or the name of the only one
 * @param first the index of the first
 * @param size their number
 * @param states the states in which it may end; none in the last stage, which nothing follows
 * @param carried what it hands on, in the order of its cuts' slopes
 */
public record Stage(String name, int first, int size, List<State> states, List<Carried> carried) {
	/**
	 * Scenarios whose futures are pooled.
	 *
	 * @param name its name, which other stages may use too
	 * @param probability the chance that a path is in it
	 * @param scenarios the names of its scenarios
	 */
	public record State(String name, double probability, List<String> scenarios) {
	}

	/**
	 * An amount that goes from one stage to the next.
	 *
	 * @param element the name of its element; empty for the distance to the value at risk
	 * @param name which of the element's it is, such as {@code volume_hm3}
	 * @param median its median over simulated paths
	 */
	public record Carried(String element, String name, double median) {
	}

	/** The index of its last period. */
	public int last() {
		return first + size - 1;
	}
}
