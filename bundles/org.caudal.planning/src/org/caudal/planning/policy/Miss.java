package org.caudal.planning.policy;

/**
 * A limit that some paths do not keep. A path's miss is its largest in any period.
 *
 * @param limit the id of the limit, such as {@code final_volume}
 * @param unit the unit of its amounts; "" where they count switches
 * @param element the name of the element that has it
 * @param probability the share of the paths that miss it
 * @param meanAmount their mean miss
 * @param largestAmount the largest of all
 */
public record Miss(String limit, String unit, String element, double probability, double meanAmount,
		double largestAmount) {
}
