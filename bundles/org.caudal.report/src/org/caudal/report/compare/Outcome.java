package org.caudal.report.compare;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Status;
import org.caudal.planning.Account;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Risk;
import org.caudal.planning.Schedule;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.caudal.planning.scenarios.EndValue;

/**
 * What one run gave, in the terms that plans and policies share. A figure that it lacks is NaN.
 *
 * @param name what the run is called
 * @param study its inputs
 * @param status how it ended
 * @param isPolicy whether its figures are the means of a policy's simulation
 * @param objective the plan's objective, or the policy's mean profit or cost
 * @param gapAmount how much better than that the best may be
 * @param margin how far a simulation's mean may be from the true one, at 95%
 * @param accounts the total of each account that has anything
 * @param profitByPeriod none for a policy
 * @param risk the spread of the profit
 * @param reliability that which was achieved
 * @param schedule empty if the run gave nothing
 * @param endValue what the water that is left was valued by, if not by the study alone
 */
public record Outcome(String name, Study study, Status status, boolean isPolicy, double objective, double gapAmount,
		double margin, Map<Account, Double> accounts, Numbers profitByPeriod, Risk risk, double reliability,
		Optional<Schedule> schedule, Optional<EndValue> endValue) {

	/** That of a solve. */
	public static Outcome of(String name, Result result) {
		Map<Account, Double> accounts = new EnumMap<>(Account.class);
		result.plan().ifPresent(plan -> Stream.of(Account.values())
				.forEach(account -> accounts.put(account, plan.accounts().total(account))));
		return new Outcome(name, result.study(), result.status(), false, result.objective(),
				Math.abs(result.bound() - result.objective()), 0, accounts,
				result.plan().map(plan -> Numbers.generate(result.study().getPeriods().size(), plan.accounts()::profit))
						.orElse(Numbers.NONE),
				result.risk(), result.hasReliability() ? result.achievedReliability() : Double.NaN,
				result.plan().map(Plan::schedule), result.plan().flatMap(Plan::endValue));
	}

	/** That of a search for a policy. */
	public static Outcome of(String name, PolicyResult result) {
		Optional<Simulation> simulation = result.simulation();
		return new Outcome(name, result.study(), result.status(), true,
				simulation.map(made -> made.total().mean()).orElse(Double.NaN),
				result.value().map(value -> Math.abs(result.bound() - value.mean())).orElse(Double.NaN),
				simulation.map(made -> made.total().high() - made.total().mean()).orElse(0.0),
				simulation.map(Simulation::accounts).orElse(Map.of()), Numbers.NONE,
				simulation.map(Simulation::risk).orElse(Risk.UNKNOWN),
				simulation.filter(any -> !result.study().getDemand().isEmpty()).map(made -> made.reliability().mean())
						.orElse(Double.NaN),
				simulation.map(made -> made.bands().mean()), Optional.empty());
	}

	/** Whether it has a plan, or a policy that was simulated. */
	public boolean hasFigures() {
		return schedule.isPresent();
	}

	/** Whether less is better. */
	public boolean isCost() {
		return study.getSettings().getObjective() == Objective.COST;
	}

	/** Its currency, which may be null. */
	public String currency() {
		return study.getSettings().getCurrency();
	}

	/** What an account adds to the profit: negative for a cost. */
	double gain(Account account) {
		return hasFigures() ? account.sign() * accounts.getOrDefault(account, 0.0) + 0.0 : Double.NaN;
	}

	double profit() {
		return Stream.of(Account.values()).mapToDouble(this::gain).sum();
	}

	double hours() {
		return study.getPeriods().stream().mapToDouble(Period::getHours).sum();
	}

	boolean missesReliability() {
		return reliability < Result.requiredReliability(study) - Scenarios.TOLERANCE;
	}

	/** An element's series. Of a plant with outages it is the power delivered, as in the accounts. */
	Optional<Numbers> series(Quantity quantity, Element element) {
		return schedule.map(all -> all
				.all(quantity == Quantity.OUTPUT_MW && all.all(Quantity.DELIVERED_MW).containsKey(element.getName())
						? Quantity.DELIVERED_MW
						: quantity)
				.get(element.getName()));
	}

	/** The energy of a power over the horizon. */
	double gwh(Numbers mw) {
		return IntStream.range(0, mw.size()).mapToDouble(t -> mw.get(t) * study.getPeriods().get(t).getHours()).sum()
				/ 1000;
	}
}
