package org.caudal.multistage;

/**
 * A position between two stages.
 *
 * @param stage the stage that has ended
 * @param state the state in which it did
 * @param amounts what it hands on
 */
public record TrialPoint(int stage, int state, double[] amounts) {
}
