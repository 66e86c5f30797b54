package org.caudal.planning.policy;

import java.util.List;
import java.util.Map;

import org.caudal.model.Numbers;
import org.caudal.planning.Account;
import org.caudal.planning.Risk;

/**
 * What a policy does on fresh paths of its own model, each of which has passed the plan checker. The model flatters
 * itself; a {@link Backtest} does not.
 *
 * @param paths the number of paths
 * @param exact whether they are all the paths that there are, each with its probability
 * @param total the mean profit; or under the cost objective, the mean cost. It has no penalties.
 * @param objective what the bound is a bound on: that, with CVaR by the risk weight, and with the penalties
 * @param percentiles the total at each percent from 0 to 100
 * @param risk the spread of the profit; unknown under the cost objective
 * @param accounts the mean of each account that has anything
 * @param reliability the share of the paths that cover demand and have water enough, in all periods at once
 * @param missProbability the share that miss any limit
 * @param misses those limits, the likeliest first
 * @param bands the spread of the schedule
 */
public record Simulation(int paths, boolean exact, Estimate total, Estimate objective, Numbers percentiles, Risk risk,
		Map<Account, Double> accounts, Estimate reliability, double missProbability, List<Miss> misses, Bands bands) {
}
