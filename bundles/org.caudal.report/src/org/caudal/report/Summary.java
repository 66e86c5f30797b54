package org.caudal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Objective;
import org.caudal.model.Settings;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Status;
import org.caudal.planning.Account;
import org.caudal.planning.Accounts;
import org.caudal.planning.ModelSize;
import org.caudal.planning.Plan;
import org.caudal.planning.Result;
import org.caudal.planning.Risk;
import org.caudal.planning.SolveStatistics;
import org.caudal.planning.scenarios.StudyScenarios;

/**
 * The figures of a result that a planner wants first, worded for people.
 *
 * @param result the result
 * @param isBrief whether money is rounded to millions or billions
 */
public record Summary(Result result, boolean isBrief) {
	/**
	 * One figure.
	 *
	 * @param label what it is
	 * @param value its text
	 * @param isPart whether it is a part of the figure above
	 */
	public record Line(String label, String value, boolean isPart) {
		/** A figure that stands alone. */
		public Line(String label, String value) {
			this(label, value, false);
		}
	}

	/** With every digit. */
	public Summary(Result result) {
		this(result, false);
	}

	/** The same with money in millions or billions. */
	public Summary inBrief() {
		return new Summary(result, true);
	}

	/** What the plan earns, risks and generates, and how far it can be trusted; none if there is no plan. */
	public List<Line> keyFigures() {
		return result.plan().isEmpty() ? List.of()
				: Stream.of(money().stream().limit(1), risk(result.risk(), false).stream().skip(1), energy().stream(),
						reliability().stream().skip(1).limit(1), proof().stream().skip(1)).flatMap(lines -> lines)
						.toList();
	}

	/** The status, in a few words. */
	public String status() {
		return Messages.text("status." + result.status().name().toLowerCase(Locale.ROOT));
	}

	/** The name of the objective. */
	public String objectiveLabel() {
		return objectiveLabel(result.study().getSettings());
	}

	/** The name of the objective under some settings. */
	public static String objectiveLabel(Settings settings) {
		if (settings.getObjective() == Objective.COST) {
			return Messages.text("summary.cost");
		}
		return settings.getRiskWeight() > 0 ? Messages.text("summary.weighted") : Messages.text("summary.profit");
	}

	/** Whether there is a plan that misses the required reliability. */
	public boolean isUnreliable() {
		return result.achievedReliability() < result.requiredReliability() - Scenarios.TOLERANCE;
	}

	/** The objective and its value, or that there is no plan. */
	public String headline() {
		return result.plan().isEmpty() ? Messages.text("summary.noPlan")
				: objectiveLabel() + ": " + amount(result.objective());
	}

	/** What the plan earns, risks and generates, in groups of figures. */
	public List<List<Line>> outcome() {
		return Stream.of(money(), risk(result.risk(), false), withoutContracts(), energy())
				.filter(group -> !group.isEmpty()).toList();
	}

	/** How near it is to the best, and how reliable. */
	public List<List<Line>> quality() {
		return Stream.of(proof(), reliability(), failures()).filter(group -> !group.isEmpty()).toList();
	}

	/** What must be known to read those figures. */
	public List<String> basis() {
		return withoutContracts().isEmpty() ? List.of() : List.of(Messages.text("summary.unhedgedBasis"));
	}

	private List<Line> risk(Risk risk, boolean isPart) {
		return Double.isNaN(risk.level()) ? List.of()
				: List.of(
						new Line(Messages.text("summary.var", Figures.percent(risk.level())),
								amount(risk.valueAtRisk()), isPart),
						new Line(Messages.text("summary.cvar", Figures.percent(1 - risk.level())),
								amount(risk.conditionalValueAtRisk()), isPart));
	}

	private List<Line> withoutContracts() {
		return result.plan().filter(any -> !result.study().getContracts().isEmpty()).map(Plan::riskWithoutContracts)
				.stream()
				.flatMap(risk -> Stream.concat(
						Stream.of(new Line(Messages.text("summary.unhedged"), ""),
								new Line(Messages.text("summary.profit"), amount(risk.expectedProfit()), true)),
						risk(risk, true).stream()))
				.toList();
	}

	private List<Line> energy() {
		return result.plan().map(plan -> new Line(Messages.text("summary.energy"),
				gwh(new Breakdown(result.study(), plan).total("").energyGwh()))).stream().toList();
	}

	private String gwh(double energy) {
		return Messages.text("summary.gwh", Figures.fixed(energy, isBrief && energy >= 100 ? 1 : 3));
	}

	/** The objective, then the parts that add up to it; empty if there is no plan. */
	private List<Line> money() {
		if (result.plan().isEmpty()) {
			return List.of();
		}
		Accounts accounts = result.plan().get().accounts();
		int costSign = isProfit() ? -1 : 1;
		List<Line> lines = new ArrayList<>(List.of(new Line(objectiveLabel(), amount(result.objective()))));
		if (isProfit() && result.study().getSettings().getRiskWeight() > 0) {
			lines.add(new Line(Messages.text("summary.profit"), amount(accounts.profit())));
		}
		for (Account account : Account.values()) {
			addPart(lines, account.label(),
					-costSign * account.sign() * accounts.total(account));
		}
		return lines;
	}

	/** The reliability required and achieved; empty if no scenario asks anything of the plan. */
	private List<Line> reliability() {
		if (!result.hasReliability()) {
			return List.of();
		}
		List<Line> lines = new ArrayList<>(
				List.of(new Line(Messages.text("summary.required"), Figures.percent(result.requiredReliability()))));
		result.plan().ifPresent(
				plan -> lines.add(new Line(Messages.text("summary.achieved"), Figures.percent(plan.reliability()))));
		result.assurance()
				.ifPresent(assurance -> lines.addAll(
						List.of(new Line(Messages.text("summary.confidence"), Figures.percent(assurance.confidence())),
								new Line(Messages.text("summary.level"), Figures.percent(assurance.level())),
								new Line(Messages.text("summary.assurance"), amount(assurance.cost())))));
		return lines;
	}

	/** Why scenarios fail, where demand is not the only thing that they can fail for. */
	private List<Line> failures() {
		return result.plan().filter(any -> StudyScenarios.hasWaterOrOutages(result.study()))
				.map(plan -> new FailureCauses(plan.inScenarios()).lines()).orElse(List.of());
	}

	/** The bound and the gap, where they are known. */
	private List<Line> proof() {
		List<Line> lines = new ArrayList<>();
		if (result.status() != Status.INFEASIBLE) {
			lines.add(new Line(Messages.text("summary.bound"), amount(result.bound())));
			lines.add(new Line(Messages.text("summary.gap"), Figures.percent(result.gap())));
		}
		return lines;
	}

	/** The method, the solver, the size of the model, the time and the seed. */
	public List<Line> run() {
		SolveStatistics run = result.statistics();
		ModelSize size = run.size();
		return List.of(new Line(Messages.text("summary.method"), MethodNames.explained(run.method())),
				new Line(Messages.text("summary.solver"), run.solver()),
				new Line(Messages.text("summary.size"),
						Messages.text("summary.sizeValue", size.variables(), size.integers(), size.rows())),
				new Line(Messages.text("summary.time"), Messages.text("summary.seconds", run.seconds())),
 new Line(Messages.text("report.seed"), Integer.toString(result.study().getSettings().getSeed())));
	}

	private void addPart(List<Line> lines, String label, double value) {
		if (value != 0) {
			lines.add(new Line(label, amount(value), true));
		}
	}

	private boolean isProfit() {
		return result.study().getSettings().getObjective() == Objective.PROFIT;
	}

	private String amount(double value) {
		String currency = result.study().getSettings().getCurrency();
		return isBrief ? Amounts.brief(value, currency) : Figures.money(value, currency);
	}
}
