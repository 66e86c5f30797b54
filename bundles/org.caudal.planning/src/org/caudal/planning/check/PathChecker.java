package org.caudal.planning.check;

import java.util.List;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.planning.Accounts;
import org.caudal.planning.Limit;
import org.caudal.planning.MissedLimit;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Schedule;
import org.caudal.planning.scenarios.StudyScenarios;

/**
 * Checks one path of a policy as a plan whose scenario changes from stage to stage. A limit may be missed by what the
 * path itself reports, and by no more. Several threads may use it at once.
 */
public final class PathChecker {
	private final Study study;
	private final Inputs inputs;

	/**
	 * One stage of a path.
	 *
	 * @param scenario the name of the scenario that it follows
	 * @param periods the number of its periods
	 */
	public record Leg(String scenario, int periods) {
	}

	/**
	 * A path that has passed.
	 *
	 * @param schedule its schedule, with the series that follow from it
	 * @param accounts what it earns and costs
	 * @param reliable whether it covers demand and has water enough in all periods
	 */
	public record Checked(Schedule schedule, Accounts accounts, boolean reliable) {
	}

	/** Takes the scenarios of a valid study, which must be joined. */
	public PathChecker(StudyScenarios rows) {
		study = rows.study();
		inputs = new Inputs(rows);
	}

	/** Fails unless the schedule keeps every limit but for the misses, and has the profit that is claimed for it. */
	public Checked check(List<Leg> legs, Schedule schedule, List<MissedLimit> misses, double claimedProfit)
			throws PlanningException {
		Audit audit = new Audit(study, inputs.along(legs), schedule, misses);
		Checks.runAll(audit);
		Accounts accounts = audit.books().accounts();
		if (!(Math.abs(accounts.profit() - claimedProfit) <= PlanChecker.moneyTolerance(audit))) {
			audit.fault(Messages.text("check.objective", accounts.profit(), claimedProfit));
		}
		PlanChecker.requireNoFaults(audit);
		boolean lacksWater = misses.stream().anyMatch(miss -> miss.amount() > Audit.TOLERANCE
				&& (miss.cause().equals(Limit.MIN_VOLUME) || miss.cause().equals(Limit.FINAL_VOLUME)));
		return new Checked(audit.fullSchedule(), accounts, !lacksWater && coversDemand(audit));
	}

	private boolean coversDemand(Audit audit) {
		Outcomes demand = audit.inputs().demand();
		return study.getMarkets().stream().filter(demand::has).allMatch(market -> IntStream.range(0, audit.periods())
				.allMatch(t -> audit.totals(market).netMw()[t] >= demand.value(0, market, t) - Audit.TOLERANCE));
	}
}
