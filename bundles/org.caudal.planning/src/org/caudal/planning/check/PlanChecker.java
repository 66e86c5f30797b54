package org.caudal.planning.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.Element;
import org.caudal.model.Objective;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.Studies;
import org.caudal.planning.Account;
import org.caudal.planning.Accounts;
import org.caudal.planning.Plan;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Reliability;
import org.caudal.planning.Risk;
import org.caudal.planning.ScenarioProfit;
import org.caudal.planning.Schedule;
import org.caudal.planning.scenarios.StudyScenarios;

/**
 * Checks a schedule against a study, and works out what it earns. This package shares no code with the formulation,
 * not even for units, series and defaults, so that one mistake cannot pass in both.
 */
public final class PlanChecker {
	private static final double MONEY_TOLERANCE = 1e-7;
	private static final int FAULTS_SHOWN = 10;

	private final Study study;
	private final StudyScenarios rows;

	/** Takes a valid study. */
	public PlanChecker(Study study) {
		this(new StudyScenarios(study));
	}

	/** Takes a valid study whose outages have been drawn. */
	public PlanChecker(StudyScenarios rows) {
		study = rows.study();
		this.rows = rows;
	}

	/**
	 * Returns the plan, if the schedule keeps every limit and has the objective that is claimed for it.
	 *
	 * @param mustMeetReliability whether missing the study's reliability is a fault, as it is for an exact method
	 */
	public Plan check(Schedule schedule, double claimedObjective, boolean mustMeetReliability)
			throws PlanningException {
		return check(schedule, claimedObjective, Optional.empty(), mustMeetReliability);
	}

	/** The same, if it also has the accounts that are claimed for it: every amount of every element in every period. */
	public Plan check(Schedule schedule, double claimedObjective, Optional<Accounts> claimedAccounts,
			boolean mustMeetReliability) throws PlanningException {
		Audit audit = new Audit(rows, schedule);
		Checks.runAll(audit);
		rows.endValue().ifPresent(value -> ReservoirCheck.bookEndValue(value, audit));
		Reliability inScenarios = new ReliabilityCheck(audit).run();
		double reliability = inScenarios.achieved();
		Settings settings = study.getSettings();
		Accounts accounts = audit.books().accounts();
		List<ScenarioProfit> profits = audit.books().profits();
		Risk risk = profits.isEmpty() ? Risk.UNKNOWN : Risk.of(profits, settings.getRiskLevel());
		double objective = (settings.getObjective() == Objective.PROFIT
				? (1 - settings.getRiskWeight()) * accounts.profit()
						+ settings.getRiskWeight() * risk.conditionalValueAtRisk()
				: -accounts.profit()) + 0.0;
		double tolerance = moneyTolerance(audit);
		if (!(Math.abs(objective - claimedObjective) <= tolerance)) {
			audit.fault(Messages.text("check.objective", objective, claimedObjective));
		}
		claimedAccounts.ifPresent(claimed -> compare(accounts, claimed, tolerance, audit));
		if (mustMeetReliability && settings.getBalance() == Balance.AT_LEAST
				&& reliability < settings.getReliability() - 1.001e-9) {
			audit.fault(Messages.text("check.reliability", reliability, settings.getReliability()));
		}
		requireNoFaults(audit);
		return new Plan(audit.fullSchedule(), accounts, profits, risk, objective, inScenarios, rows.endValue());
	}

	static double moneyTolerance(Audit audit) {
		return MONEY_TOLERANCE * Math.max(1, audit.books().turnover());
	}

	static void requireNoFaults(Audit audit) throws PlanningException {
		if (!audit.faults().isEmpty()) {
			throw PlanningException.fault(Messages.text("check.failed",
					audit.faults().stream().limit(FAULTS_SHOWN).collect(Collectors.joining("\n"))), null);
		}
	}

	private void compare(Accounts own, Accounts claimed, double tolerance, Audit audit) {
		for (Element element : Studies.elements(study)) {
			for (Account account : Account.values()) {
				IntStream.range(0, audit.periods()).filter(t -> !(Math
						.abs(own.amount(account, element, t) - claimed.amount(account, element, t)) <= tolerance))
						.forEach(t -> audit.fault(Messages.text("check.account", element.getName(),
								study.getPeriods().get(t).getName(), account.id(), own.amount(account, element, t),
								claimed.amount(account, element, t))));
			}
		}
	}

	/** How a schedule that was made for other scenarios fares in this study's. Its limits are not checked again. */
	public Reliability measure(Schedule schedule) {
		Audit audit = new Audit(rows, schedule);
		Checks.runAll(audit);
		return new ReliabilityCheck(audit).run();
	}
}
