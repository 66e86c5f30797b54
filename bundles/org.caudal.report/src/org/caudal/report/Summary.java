package org.caudal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.caudal.model.Objective;
import org.caudal.optimization.Status;
import org.caudal.planning.Accounts;
import org.caudal.planning.ModelSize;
import org.caudal.planning.Result;
import org.caudal.planning.Run;
import org.caudal.report.internal.Messages;

/** The figures of a result that a planner wants first, worded for people. */
public record Summary(Result result) {
	/**
	 * One figure.
	 *
	 * @param label what it is
	 * @param value its text
	 * @param isPart whether it is a part of the figure above
	 */
	public record Line(String label, String value, boolean isPart) {
		Line(String label, String value) {
			this(label, value, false);
		}
	}

	/** The status, in a few words. */
	public String status() {
		return Messages.text("status." + result.status().name().toLowerCase(Locale.ROOT));
	}

	/** The name of the objective. */
	public String objectiveLabel() {
		return isProfit() ? Messages.text("summary.profit") : Messages.text("summary.cost");
	}

	/** The objective, then the parts that add up to it; empty if there is no plan. */
	public List<Line> money() {
		if (result.plan().isEmpty()) {
			return List.of();
		}
		Accounts accounts = result.plan().get().accounts();
		int costSign = isProfit() ? -1 : 1;
		List<Line> lines = new ArrayList<>(List.of(new Line(objectiveLabel(), amount(result.objective()))));
		addPart(lines, Messages.text("summary.revenue"), accounts.revenue());
		addPart(lines, Messages.text("summary.variable"), costSign * accounts.variableCost());
		addPart(lines, Messages.text("summary.fixed"), costSign * accounts.fixedCost());
		addPart(lines, Messages.text("summary.startup"), costSign * accounts.startupCost());
		addPart(lines, Messages.text("summary.shutdown"), costSign * accounts.shutdownCost());
		addPart(lines, Messages.text("summary.water"), -costSign * accounts.waterValue());
		return lines;
	}

	/** The reliability required and achieved; empty if the study has no demand. */
	public List<Line> reliability() {
		if (result.study().getDemand().isEmpty()) {
			return List.of();
		}
		List<Line> lines = new ArrayList<>(
				List.of(new Line(Messages.text("summary.required"), Figures.percent(result.requiredReliability()))));
		result.plan().ifPresent(
				plan -> lines.add(new Line(Messages.text("summary.achieved"), Figures.percent(plan.reliability()))));
		return lines;
	}

	/** The bound and the gap, where they are known. */
	public List<Line> proof() {
		List<Line> lines = new ArrayList<>();
		if (result.status() != Status.INFEASIBLE) {
			lines.add(new Line(Messages.text("summary.bound"), amount(result.bound())));
			lines.add(new Line(Messages.text("summary.gap"), Figures.percent(result.gap())));
		}
		return lines;
	}

	/** The method, the solver, the size of the model and the time. */
	public List<Line> run() {
		Run run = result.run();
		ModelSize size = run.size();
		return List.of(new Line(Messages.text("summary.method"), run.method()),
				new Line(Messages.text("summary.solver"), run.solver()),
				new Line(Messages.text("summary.size"),
						Messages.text("summary.sizeValue", size.variables(), size.integers(), size.rows())),
				new Line(Messages.text("summary.time"), Messages.text("summary.seconds", run.seconds())));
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
		return Figures.money(value, result.study().getSettings().getCurrency());
	}
}
