package org.caudal.planning.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import org.caudal.model.Numbers;
import org.caudal.model.Settings;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Status;
import org.caudal.planning.ModelSize;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Risk;
import org.caudal.planning.SolveStatistics;
import org.caudal.planning.policy.Backtest;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;

/**
 * The totals of one run of an experiment. Figures that it lacks are NaN.
 *
 * @param state how it ended
 * @param objective the plan's objective
 * @param gap how far from the best that may be
 * @param risk the spread of its profit
 * @param required the reliability asked for
 * @param achieved that of the plan, on the run's scenarios
 * @param achievedOnAll that on all the study's scenarios, where the run had fewer
 * @param withoutObligation for an infeasible run, the objective with no duty to cover demand
 * @param statistics the method, solver, size and time
 * @param levelsMw the demand planned for, by market
 * @param signed the share signed, by contract
 * @param policy what only a run that gave a policy has
 * @param messages why there is no plan, or why it may not be the best
 */
public record RunTotals(State state, double objective, double gap, Risk risk, double required, double achieved,
		double achievedOnAll, double withoutObligation, SolveStatistics statistics, Map<String, Numbers> levelsMw,
		Map<String, Double> signed, Optional<PolicyTotals> policy, List<String> messages) {
	/** The statuses of a solve; and those of a run with bad input, and of one that met a fault. */
	public enum State {
		OPTIMAL, FEASIBLE, INFEASIBLE, STOPPED, REFUSED, FAILED;

		/** Its name in JSON and tables. */
		public String id() {
			return name().toLowerCase(Locale.ROOT);
		}
	}

	static RunTotals of(Result result, double achievedOnAll, double withoutObligation) {
		Map<String, Double> signed = new LinkedHashMap<>();
		result.plan().ifPresent(
				plan -> plan.schedule().all(Quantity.SIGNED).forEach((name, share) -> signed.put(name, share.get(0))));
		return new RunTotals(State.valueOf(result.status().name()), result.objective(), result.gap(), result.risk(),
				result.requiredReliability(), result.achievedReliability(), achievedOnAll, withoutObligation,
				result.statistics(),
				result.plan().map(plan -> plan.schedule().all(Quantity.DEMAND_LEVELS_MW)).orElse(Map.of()), signed,
				Optional.empty(), result.status() == Status.OPTIMAL ? List.of() : result.messages());
	}

	/** The objective is the simulation's, with its penalties. */
	static RunTotals of(PolicyResult result) {
		Optional<Simulation> simulation = result.simulation();
		double achieved = simulation.map(made -> made.reliability().mean()).orElse(Double.NaN);
		return new RunTotals(State.valueOf(result.status().name()),
				simulation.map(made -> made.objective().mean()).orElse(Double.NaN), result.gap(),
				simulation.map(Simulation::risk).orElse(Risk.UNKNOWN), Result.requiredReliability(result.study()),
				achieved, achieved, Double.NaN,
				new SolveStatistics("policy", result.training().solver(), ModelSize.NONE, result.training().seconds()),
				Map.of(), result.signed(),
				simulation.map(made -> new PolicyTotals(result.bound(), result.iterations(), made.total(),
						made.missProbability(), result.backtest().map(Backtest::policy).orElse(Double.NaN))),
				result.messages());
	}

	static RunTotals none(State state, Settings settings, String reason) {
		return new RunTotals(state, Double.NaN, Double.NaN, Risk.UNKNOWN, settings.getReliability(), Double.NaN,
				Double.NaN, Double.NaN,
				new SolveStatistics(settings.getMethod(), settings.getSolver(), ModelSize.NONE, Double.NaN), Map.of(),
				Map.of(), Optional.empty(), List.of(reason));
	}

	/** The share signed of one contract; NaN if there is no plan. */
	public double signed(String contract) {
		return signed.getOrDefault(contract, Double.NaN);
	}

	/** Whether there is a plan, or a policy. */
	public boolean hasPlan() {
		return state == State.OPTIMAL || state == State.FEASIBLE;
	}

	/** Whether there is a plan that falls short of the reliability. */
	public boolean missesReliability() {
		return achieved < required - Scenarios.TOLERANCE;
	}
}
