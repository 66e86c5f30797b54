package org.caudal.report.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.optimization.Scenarios;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Risk;
import org.caudal.planning.policy.Backtest;
import org.caudal.planning.policy.Estimate;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.caudal.report.Amounts;
import org.caudal.report.Figures;
import org.caudal.report.Summary.Line;

/**
 * The figures of a policy that a planner wants first, worded for people.
 *
 * @param result the result
 * @param isBrief whether money is rounded to millions or billions
 */
public record PolicySummary(PolicyResult result, boolean isBrief) {
	/** Cents would only hide the digits that matter in a figure of this size. */
	private static final double LARGE = 1e6;

	/** With every digit. */
	public PolicySummary(PolicyResult result) {
		this(result, false);
	}

	/** The same with money in millions or billions. */
	public PolicySummary inBrief() {
		return new PolicySummary(result, true);
	}

	/** What the policy earns and risks, and how far it can be trusted; none if there is no policy. */
	public List<Line> keyFigures() {
		List<Line> lines = new ArrayList<>();
		result.backtest().ifPresent(backtest -> lines
				.add(new Line(Messages.text("policy.backtestOf", measure()), amount(backtest.policy()))));
		result.simulation().ifPresent(simulation -> {
			lines.add(money(simulation).get(0));
			Risk risk = simulation.risk();
			if (!Double.isNaN(risk.level())) {
				lines.add(new Line(Messages.text("summary.cvar", Figures.percent(1 - risk.level())),
						amount(risk.conditionalValueAtRisk())));
			}
			lines.add(new Line(Messages.text("policy.missing"), Figures.percent(simulation.missProbability())));
		});
		result.policy()
				.ifPresent(any -> lines.add(new Line(Messages.text("summary.gap"), Figures.percent(result.gap()))));
		return lines;
	}

	/** The status, in a few words. */
	public String status() {
		return switch (result.status()) {
		case OPTIMAL -> Messages.text("policy.optimal");
		case FEASIBLE -> Messages.text("policy.feasible");
		default -> Messages.text("policy.stopped");
		};
	}

	/** The honest figure if there is one, or else the model's own. */
	public String headline() {
		if (result.policy().isEmpty()) {
			return Messages.text("policy.noPolicy");
		}
		return result.backtest()
				.map(backtest -> Messages.text("policy.inBacktest", measure(), amount(backtest.policy())))
				.or(() -> result.simulation().map(
						simulation -> Messages.text("policy.inModel", measure(), amount(simulation.total().mean()))))
				.orElseGet(() -> Messages.text("policy.boundOnly", amount(result.bound())));
	}

	/** What goes with the model's own figures wherever they are shown; empty if nothing is uncertain. */
	public Optional<String> caveat() {
		if (!isUncertain()) {
			return Optional.empty();
		} else if (result.backtest().isEmpty()) {
			return Optional.of(Messages.text("policy.flatters"));
		}
		return Optional.of(Messages.text("policy.flattered",
				amount(result.simulation().map(simulation -> simulation.total().mean()).orElse(result.bound()))));
	}

	/** Whether there is a policy, and more than one scenario, so that one can be left out. */
	public boolean isUncertain() {
		return result.firstStage().stream().mapToInt(decision -> decision.scenarios().size()).sum() > 1
				|| result.policy().stream().flatMap(policy -> policy.stages().get(0).states().stream())
						.mapToInt(state -> state.scenarios().size()).sum() > 1;
	}

	/** Whether the simulated paths miss the required reliability. */
	public boolean isUnreliable() {
		return result.simulation().filter(simulation -> simulation.reliability()
				.mean() < Result.requiredReliability(result.study()) - Scenarios.TOLERANCE).isPresent();
	}

	/** "Mean profit", or "Mean cost". */
	public String measure() {
		return measure(result.study());
	}

	/** The same for any study. */
	public static String measure(Study study) {
		return study.getSettings().getObjective() == Objective.PROFIT ? Messages.text("policy.profit")
				: Messages.text("policy.cost");
	}

	/** What the policy earns, risks and signs, in groups of figures. */
	public List<List<Line>> outcome() {
		return Stream.of(result.backtest().map(this::backtest).orElse(List.of()),
				result.simulation().map(this::money).orElse(List.of()), signed()).filter(group -> !group.isEmpty())
				.toList();
	}

	/** How near it is to the best, how reliable, and how it was trained. */
	public List<List<Line>> quality() {
		return Stream.of(proof(), result.simulation().map(this::reliability).orElse(List.of()), run())
				.filter(group -> !group.isEmpty()).toList();
	}

	private List<Line> backtest(Backtest backtest) {
		List<Line> lines = new ArrayList<>(List.of(new Line(Messages.text("policy.backtestOf", measure()), ""),
				new Line(Messages.text("policy.title"), amount(backtest.policy()), true),
				new Line(Messages.text("policy.rolling"), amount(backtest.rolling()), true),
				new Line(Messages.text("policy.foresight"), amount(backtest.foresight()), true)));
		if (Double.isFinite(backtest.shareWon())) {
			lines.add(new Line(Messages.text("policy.won"), Figures.fixed(100 * backtest.shareWon(), 0) + "%", true));
		}
		return lines;
	}

	private List<Line> money(Simulation simulation) {
		Estimate total = simulation.total();
		List<Line> lines = new ArrayList<>(
				List.of(new Line(Messages.text("policy.modelOf", measure()), amount(total.mean()))));
		if (!simulation.exact()) {
			lines.add(new Line(Messages.text("policy.interval"), "± " + amount(total.high() - total.mean()), true));
		}
		int sign = result.study().getSettings().getObjective() == Objective.PROFIT ? 1 : -1;
		Stream.of(Account.values()).filter(account -> simulation.accounts().getOrDefault(account, 0.0) != 0)
				.forEach(account -> lines.add(new Line(account.label(),
						amount(sign * account.sign() * simulation.accounts().get(account)), true)));
		Risk risk = simulation.risk();
		if (!Double.isNaN(risk.level())) {
			lines.add(new Line(Messages.text("summary.var", Figures.percent(risk.level())),
					amount(risk.valueAtRisk())));
			lines.add(new Line(Messages.text("summary.cvar", Figures.percent(1 - risk.level())),
					amount(risk.conditionalValueAtRisk())));
		}
		return lines;
	}

	private List<Line> signed() {
		return result.signed().entrySet().stream().map(share -> new Line(Messages.text("runs.signed", share.getKey()),
				Figures.of(Quantity.SIGNED, share.getValue()))).toList();
	}

	private List<Line> proof() {
		if (result.policy().isEmpty()) {
			return List.of();
		}
		List<Line> lines = new ArrayList<>(List.of(new Line(Messages.text("summary.bound"), amount(result.bound()))));
		// The gap is from this, which may be known more narrowly than the simulation's mean.
		result.value().ifPresent(value -> lines.add(new Line(Messages.text("policy.value"), amount(value.mean()))));
		lines.add(new Line(Messages.text("summary.gap"), Figures.percent(result.gap())));
		result.value().filter(value -> value.high() > value.low())
				.ifPresent(value -> lines.add(new Line(Messages.text("policy.gap"),
						Figures.percent(value.furthestFrom(result.bound()) / Math.abs(result.bound())), true)));
		return lines;
	}

	private List<Line> reliability(Simulation simulation) {
		List<Line> lines = new ArrayList<>();
		if (!result.study().getDemand().isEmpty()) {
			Estimate achieved = simulation.reliability();
			lines.add(new Line(Messages.text("summary.required"),
					Figures.percent(Result.requiredReliability(result.study()))));
			lines.add(new Line(Messages.text("summary.achieved"),
					simulation.exact() ? Figures.share(achieved.mean())
							: Messages.text("policy.between", Figures.share(achieved.mean()),
									Figures.share(achieved.low()), Figures.share(achieved.high()))));
		}
		lines.add(new Line(Messages.text("policy.missing"), Figures.percent(simulation.missProbability())));
		return lines;
	}

	private List<Line> run() {
		List<Line> lines = new ArrayList<>();
		result.policy().ifPresent(policy -> lines.add(new Line(Messages.text("policy.trained"),
				Messages.text("policy.trainedValue", policy.stages().size(), policy.iterations()))));
		result.simulation().ifPresent(simulation -> lines.add(new Line(Messages.text("policy.paths"),
				simulation.exact() ? Messages.text("policy.allPaths", simulation.paths())
						: Figures.fixed(simulation.paths(), 0))));
		lines.addAll(List.of(new Line(Messages.text("summary.solver"), result.training().solver()),
				new Line(Messages.text("summary.time"), Messages.text("summary.seconds", result.training().seconds())),
				new Line(Messages.text("report.seed"), Integer.toString(result.study().getSettings().getSeed()))));
		return lines;
	}

	private String amount(double value) {
		if (isBrief) {
			return Amounts.brief(value, result.study().getSettings().getCurrency());
		}
		String money = Figures.money(value, result.study().getSettings().getCurrency());
		return Math.abs(result.bound()) < LARGE ? money
				: money.replace(Figures.fixed(value, 2), Figures.fixed(value, 0));
	}
}
