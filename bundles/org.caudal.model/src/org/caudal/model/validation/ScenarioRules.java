package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.SCENARIO_ROW__PROBABILITY;
import static org.caudal.model.CaudalPackage.Literals.SCENARIO_ROW__SCENARIO;
import static org.caudal.model.CaudalPackage.Literals.SCENARIO_ROW__VALUES;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__BALANCE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__CONFIDENCE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__RISK_WEIGHT;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Range;
import org.caudal.model.schema.ScenarioRows;
import org.caudal.model.schema.Spot;

/** Price and demand scenarios that are incomplete, or do not suit the settings. */
record ScenarioRules(Study study, Problems problems) {
	/** A hair over 1e-6, so that three times 0.333333 passes. */
	private static final double SUM_TOLERANCE = 1.000001e-6;

	void check() {
		checkTable(study.getPrices());
		int demandScenarios = checkTable(study.getDemand());
		Settings settings = study.getSettings();
		if (settings.getObjective() == Objective.PROFIT
				&& study.getPrices().stream().allMatch(row -> row.getMarket() != null)) {
			Set<Market> priced = marketsOf(study.getPrices());
			List<String> unpriced = Names
					.of(study.getMarkets().stream().filter(market -> !priced.contains(market)).toList());
			if (!unpriced.isEmpty()) {
				problems.error(study, STUDY__PRICES, Messages.text("prices.none", String.join(", ", unpriced)));
			}
		}
		if (settings.getObjective() == Objective.COST && settings.getRiskWeight() > 0) {
			problems.warning(settings, SETTINGS__RISK_WEIGHT, Messages.text("risk.unused"));
		}
		if (settings.getBalance() == Balance.EXACT && settings.isSetConfidence()) {
			problems.warning(settings, SETTINGS__CONFIDENCE, Messages.text("confidence.unused"));
		}
		if (settings.getBalance() == Balance.EXACT && demandScenarios != 1) {
			problems.error(settings, SETTINGS__BALANCE, Messages.text("balance.scenarios", demandScenarios));
		}
	}

	/** Returns the number of scenarios. */
	private int checkTable(List<ScenarioRow> rows) {
		rows.forEach(this::checkValues);
		Collection<List<ScenarioRow>> scenarios = ScenarioRows.byScenario(rows);
		if (rows.stream().allMatch(row -> row.getMarket() != null && row.getScenario() != null)) {
			Set<Market> markets = marketsOf(rows);
			scenarios.forEach(scenario -> checkMarkets(scenario, markets));
		}
		if (rows.stream().anyMatch(ScenarioRow::isSetProbability)) {
			checkProbabilities(rows, scenarios);
		}
		return scenarios.size();
	}

	private void checkValues(ScenarioRow row) {
		Numbers values = Objects.requireNonNullElse(row.getValues(), Numbers.NONE);
		if (values.size() != study.getPeriods().size()) {
			problems.error(row, SCENARIO_ROW__VALUES,
					Messages.text("values.count", values.size(), study.getPeriods().size()));
			return;
		}
		for (int t = 0; t < values.size(); t++) {
			if (!Double.isFinite(values.get(t))) {
				problems.error(new Spot(row, SCENARIO_ROW__VALUES, t), Messages.text("scenario.blank"));
			} else if (Math.abs(values.get(t)) > Range.LARGEST) {
				problems.error(new Spot(row, SCENARIO_ROW__VALUES, t), Messages.text("scenario.huge"));
			}
		}
	}

	private void checkMarkets(List<ScenarioRow> scenario, Set<Market> markets) {
		Set<Market> missing = new LinkedHashSet<>(markets);
		for (ScenarioRow row : scenario) {
			if (!missing.remove(row.getMarket())) {
				problems.error(row, SCENARIO_ROW__SCENARIO, Messages.text("scenario.twice", row.getMarket().getName()));
			}
		}
		if (!missing.isEmpty()) {
			problems.error(scenario.get(0), SCENARIO_ROW__SCENARIO,
					Messages.text("scenario.market", String.join(", ", Names.of(List.copyOf(missing)))));
		}
	}

	private void checkProbabilities(List<ScenarioRow> rows, Collection<List<ScenarioRow>> scenarios) {
		for (List<ScenarioRow> scenario : scenarios) {
			ScenarioRow first = scenario.get(0);
			for (ScenarioRow row : scenario) {
				if (!row.isSetProbability()) {
					problems.error(row, SCENARIO_ROW__PROBABILITY, Messages.text("probability.blank"));
				} else if (!hasBadProbability(first)
						&& Math.abs(row.getProbability() - first.getProbability()) > 1e-12) {
					problems.error(row, SCENARIO_ROW__PROBABILITY,
							Messages.text("probability.differs", Numbers.text(first.getProbability())));
				}
			}
		}
		double sum = scenarios.stream().mapToDouble(scenario -> scenario.get(0).getProbability()).sum();
		if (rows.stream().noneMatch(this::hasBadProbability) && Math.abs(sum - 1) > SUM_TOLERANCE) {
			problems.error(rows.get(0), SCENARIO_ROW__PROBABILITY,
					Messages.text("probability.sum", Numbers.text(Math.rint(sum * 1e9) / 1e9)));
		}
	}

	private boolean hasBadProbability(ScenarioRow row) {
		return problems.hasError(Spot.of(row, SCENARIO_ROW__PROBABILITY));
	}

	private static Set<Market> marketsOf(List<ScenarioRow> rows) {
		return rows.stream().map(ScenarioRow::getMarket).collect(Collectors.toCollection(LinkedHashSet::new));
	}
}
