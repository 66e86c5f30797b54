package org.caudal.multistage;

/**
 * The solution of one stage.
 *
 * @param values the value of each variable of its program
 * @param futureCost what the cuts expect of the later stages
 * @param next where it leaves the path
 */
public record Decision(double[] values, double futureCost, TrialPoint next) {
}
