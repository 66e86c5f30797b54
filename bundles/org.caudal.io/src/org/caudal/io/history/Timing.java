package org.caudal.io.history;

import java.util.Map;
import java.util.Set;

/**
 * How a history's values were placed in time. Steps follow the clock on the wall, and are known by their index.
 *
 * @param dateColumn the heading of the dates
 * @param stamps what they were taken to stand for
 * @param repeated the second value of each step that came twice, as clocks went back
 * @param skipped the steps that never came, as clocks went forward
 */
public record Timing(String dateColumn, Stamps stamps, Map<Integer, Double> repeated, Set<Integer> skipped) {
}
