package org.caudal.planning;

/**
 * A schedule that has been checked against its study, and what it achieves.
 *
 * @param schedule what every element does
 * @param accounts what that earns and costs
 * @param objective the expected profit, or the net cost under the cost objective
 * @param reliability the weight of the study's demand scenarios that it covers in all periods at once
 */
public record Plan(Schedule schedule, Accounts accounts, double objective, double reliability) {
}
