package org.caudal.planning.experiment;

import static org.caudal.model.CaudalPackage.Literals.PLANT__FORCED_OUTAGE_RATE;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;

import java.util.List;
import java.util.OptionalInt;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.Study;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.scenarios.ForcedOutages;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.planning.solving.Planner;

/**
 * A plan, measured on demand, inflows and outages that it was not made for.
 *
 * @param result the plan and its study
 * @param source where the scenarios came from
 * @param unseen what is new in them
 * @param outageSeed the seed that forced outages were drawn with, if any were
 * @param coverage how well the plan holds
 */
public record Validation(Result result, String source, Unseen unseen, OptionalInt outageSeed, Coverage coverage) {
	/** What the interval says of the required reliability. */
	public enum Verdict {
		HOLDS, UNDECIDED, FAILS
	}

	/**
	 * Takes a result with a plan, and a copy of its study that has other, joined scenarios, which this changes.
	 *
	 * @param seed gives the forced outages, which are never those that the plan was made for
	 */
	public static Validation of(Result result, Study other, Unseen unseen, String source, int seed, double confidence)
			throws PlanningException {
		if (!(confidence > 0 && confidence < 1)) {
			throw PlanningException.badInput(Messages.text("validation.confidence"));
		}
		OptionalInt outageSeed = OptionalInt.empty();
		if (!ForcedOutages.plantsToDraw(other).isEmpty()) {
			requireDrawable(other);
			outageSeed = OptionalInt.of(seed);
			other.getSettings().setSeed(~seed == result.study().getSettings().getSeed() ? seed : ~seed);
		}
		// The exact balance plans on the mean inflows alone, which must not hide the dry years here.
		other.getSettings().setBalance(Balance.AT_LEAST);
		return new Validation(result, source, unseen, outageSeed,
				Coverage.of(result.plan().orElseThrow().schedule(), other, confidence, unseen.draws()));
	}

	private static void requireDrawable(Study other) throws PlanningException {
		if (Planner.problems(other).stream()
				.anyMatch(problem -> problem.isError() && problem.spot().feature() == PLANT__FORCED_OUTAGE_RATE)) {
			throw PlanningException.badInput(Messages.text("validation.outages", StudyScenarios.countWithDraws(other)));
		}
	}

	/** Whether demand is all that was measured. */
	public boolean isOfDemandAlone() {
		return !StudyScenarios.hasWaterOrOutages(result.study()) && unseen.tables().equals(List.of(STUDY__DEMAND));
	}

	/** Whether the whole interval lies on one side of the required reliability. */
	public Verdict verdict() {
		if (coverage.interval().low() >= result.requiredReliability()) {
			return Verdict.HOLDS;
		}
		return coverage.interval().high() < result.requiredReliability() ? Verdict.FAILS : Verdict.UNDECIDED;
	}
}
