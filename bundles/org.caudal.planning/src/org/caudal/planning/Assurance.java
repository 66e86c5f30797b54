package org.caudal.planning;

/**
 * How a plan was made to hold on unseen demand.
 *
 * @param confidence the chance, over the draw of the scenarios, that it meets the reliability
 * @param level the share of the held-out scenarios that it had to cover for that
 * @param heldOut how many scenarios were kept from the first solve
 * @param seed what chose them
 * @param cost what it loses against the plan with no confidence; NaN if that is not known
 */
public record Assurance(double confidence, double level, int heldOut, int seed, double cost) {
}
