package org.caudal.planning.experiment;

import org.caudal.planning.policy.Estimate;

/**
 * What a sweep keeps of a policy, beside the totals that a plan has too.
 *
 * @param bound the objective that no policy can beat
 * @param iterations how long it was trained
 * @param total its mean profit, or cost, in its own model
 * @param missProbability the share of the simulated paths that miss a limit
 * @param backtest its mean profit, or cost, in the backtest; NaN if there was none
 */
public record PolicyTotals(double bound, int iterations, Estimate total, double missProbability, double backtest) {
}
