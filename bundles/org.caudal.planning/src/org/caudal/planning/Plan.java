package org.caudal.planning;

import java.util.List;
import java.util.Optional;

import org.caudal.planning.scenarios.EndValue;

/**
 * A schedule that has been checked against its study, and what it achieves.
 *
 * @param schedule what every element does
 * @param accounts what that earns and costs
 * @param profits what it earns in each price scenario; none under the cost objective
 * @param risk the spread of those
 * @param objective the expected profit, blended with CVaR by the risk weight; or the net cost under the cost objective
 * @param inScenarios how it fares in the study's scenarios of demand, inflows and availability
 * @param endValue what the water that it leaves was valued by, if not by the study alone
 */
public record Plan(Schedule schedule, Accounts accounts, List<ScenarioProfit> profits, Risk risk, double objective,
		Reliability inScenarios, Optional<EndValue> endValue) {
	/** The spread of what the same schedule would earn at spot prices alone. */
	public Risk riskWithoutContracts() {
		return profits.isEmpty() ? Risk.UNKNOWN
				: Risk.of(profits.stream().map(ScenarioProfit::withoutContracts).toList(), risk.level());
	}

	/** The weight of the scenarios that have water enough and cover demand, in all periods at once. */
	public double reliability() {
		return inScenarios.achieved();
	}

	/** The same plan with more in its schedule. */
	public Plan with(Schedule fuller) {
		return new Plan(fuller, accounts, profits, risk, objective, inScenarios, endValue);
	}
}
