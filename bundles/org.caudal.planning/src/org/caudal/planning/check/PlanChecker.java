package org.caudal.planning.check;

import java.util.List;
import java.util.stream.Collectors;

import org.caudal.model.Objective;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.planning.Accounts;
import org.caudal.planning.Plan;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Risk;
import org.caudal.planning.ScenarioProfit;
import org.caudal.planning.Schedule;
import org.caudal.planning.internal.Messages;

/**
 * Checks a schedule against a study, and works out what it earns. This package shares no code with the formulation,
 * not even for units and defaults, so that one mistake cannot pass in both.
 */
public final class PlanChecker {
	private static final double OBJECTIVE_TOLERANCE = 1e-7;
	private static final int FAULTS_SHOWN = 10;

	private final Study study;

	/** Takes a valid study. */
	public PlanChecker(Study study) {
		this.study = study;
	}

	/**
	 * Returns the plan, if the schedule keeps every limit and has the objective that is claimed for it.
	 *
	 * @param mustMeetReliability whether missing the study's reliability is a fault, as it is for an exact method
	 */
	public Plan check(Schedule schedule, double claimedObjective, boolean mustMeetReliability)
			throws PlanningException {
		Audit audit = new Audit(study, schedule);
		study.getThermalPlants().forEach(plant -> new ThermalCheck(plant, audit).run());
		new WaterCheck(audit).run();
		MarketCheck markets = new MarketCheck(audit);
		double reliability = markets.run();

		Settings settings = study.getSettings();
		Accounts accounts = audit.accounts();
		List<ScenarioProfit> profits = markets.profits(accounts.netCost());
		Risk risk = profits.isEmpty() ? Risk.UNKNOWN : Risk.of(profits, settings.getRiskLevel());
		double objective = (settings.getObjective() == Objective.PROFIT
				? (1 - settings.getRiskWeight()) * accounts.profit()
						+ settings.getRiskWeight() * risk.conditionalValueAtRisk()
				: accounts.netCost()) + 0.0;
		if (!(Math.abs(objective - claimedObjective) <= OBJECTIVE_TOLERANCE * Math.max(1, audit.turnover()))) {
			audit.fault(Messages.text("check.objective", objective, claimedObjective));
		}
		if (mustMeetReliability && reliability < settings.getReliability() - 1.001e-9) {
			audit.fault(Messages.text("check.reliability", reliability, settings.getReliability()));
		}
		if (!audit.faults().isEmpty()) {
			throw PlanningException.fault(Messages.text("check.failed",
					audit.faults().stream().limit(FAULTS_SHOWN).collect(Collectors.joining("\n"))), null);
		}
		return new Plan(schedule, accounts, profits, risk, objective, reliability);
	}
}
