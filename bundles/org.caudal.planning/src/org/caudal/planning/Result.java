package org.caudal.planning;

import static org.caudal.model.CaudalPackage.Literals.MARKET__SHORTFALL_COST_PER_MWH;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.Balance;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Status;

/**
 * The outcome of a solve.
 *
 * @param study the study as it was when the solve began; not to be changed
 * @param status optimal, feasible, infeasible or stopped
 * @param plan present when the status is optimal or feasible
 * @param bound an objective that no plan can beat; NaN if none is known
 * @param statistics how it was reached
 * @param assurance present when the plan was made to a confidence
 * @param diagnosis why there is no plan, if the study is infeasible
 * @param messages sentences that the planner should read
 */
public record Result(Study study, Status status, Optional<Plan> plan, double bound, SolveStatistics statistics,
		Optional<Assurance> assurance, Diagnosis diagnosis, List<String> messages) {
	/** The plan's objective; NaN if there is no plan. */
	public double objective() {
		return plan.map(Plan::objective).orElse(Double.NaN);
	}

	/** {@code |bound - objective| / |objective|}; not finite where that is undefined. */
	public double gap() {
		return new Progress(objective(), bound).gap();
	}

	/** The reliability that the study asks for. The exact balance must be met, unless falling short has a price. */
	public double requiredReliability() {
		return requiredReliability(study);
	}

	/** The same for any study. */
	public static double requiredReliability(Study study) {
		if (study.getSettings().getBalance() != Balance.EXACT) {
			return study.getSettings().getReliability();
		}
		return study.getDemand().stream()
				.anyMatch(row -> ByPeriod.of(row.getMarket(), MARKET__SHORTFALL_COST_PER_MWH).isEverGiven()) ? 0 : 1;
	}

	/** Whether a plan for the study can fail in some scenario: of demand, or of inflows where they count. */
	public boolean hasReliability() {
		return !study.getDemand().isEmpty()
				|| !study.getInflows().isEmpty() && study.getSettings().getBalance() != Balance.EXACT;
	}

	/** The reliability of the plan on the study's scenarios; NaN if there is no plan. */
	public double achievedReliability() {
		return plan.map(Plan::reliability).orElse(Double.NaN);
	}

	/** The spread of the plan's profit. */
	public Risk risk() {
		return plan.map(Plan::risk).orElse(Risk.UNKNOWN);
	}

	/** This result with more messages after its own. */
	public Result withMessages(List<String> more) {
		return new Result(study, status, plan, bound, statistics, assurance, diagnosis,
				Stream.concat(messages.stream(), more.stream()).toList());
	}
}
