package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.PLANT__FORCED_OUTAGE_RATE;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__BALANCE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__CONFIDENCE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__RISK_WEIGHT;
import static org.caudal.model.CaudalPackage.Literals.STATE_ROW__LABELS;
import static org.caudal.model.CaudalPackage.Literals.STATE_ROW__SCENARIO;
import static org.caudal.model.CaudalPackage.Literals.STUDY__AVAILABILITY;
import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.Element;
import org.caudal.model.Objective;
import org.caudal.model.Plant;
import org.caudal.model.Settings;
import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.StudyTable;
import org.eclipse.emf.ecore.EReference;

/** Tables of scenarios that do not suit the settings, the elements or each other. */
record ScenarioRules(Study study, Problems problems) {
	void check() {
		ScenarioEntry.TABLES.forEach(
				table -> new ScenarioTableRules(study, ScenarioEntry.allOf(study, table), problems).check());
		Settings settings = study.getSettings();
		if (settings.getObjective() == Objective.PROFIT
				&& study.getPrices().stream().allMatch(row -> row.getMarket() != null)) {
			Set<Element> priced = subjects(STUDY__PRICES);
			List<String> unpriced = Names
					.of(study.getMarkets().stream().filter(market -> !priced.contains(market)).toList());
			if (!unpriced.isEmpty()) {
				problems.error(study, STUDY__PRICES, Messages.text("prices.none", String.join(", ", unpriced)));
			}
		}
		if (settings.getObjective() == Objective.COST && settings.getRiskWeight() > 0) {
			problems.warning(settings, SETTINGS__RISK_WEIGHT, Messages.text("risk.unused"));
		}
		if (settings.getBalance() == Balance.EXACT) {
			checkExactBalance(settings);
		} else if (settings.getReliability() > 0) {
			requireJoined();
		}
		warnOfReplaced();
		checkStates();
	}

	private void checkExactBalance(Settings settings) {
		if (settings.isSetConfidence()) {
			problems.warning(settings, SETTINGS__CONFIDENCE, Messages.text("confidence.unused"));
		}
		if (study.getDemand().isEmpty()) {
			problems.error(settings, SETTINGS__BALANCE, Messages.text("balance.scenarios", 0));
		}
	}

	private void requireJoined() {
		List<EReference> tables = Stream.of(STUDY__DEMAND, STUDY__INFLOWS, STUDY__AVAILABILITY)
				.filter(table -> !((List<?>) study.eGet(table)).isEmpty()).toList();
		if (tables.size() < 2) {
			return;
		}
		List<ScenarioNames> all = tables.stream().map(table -> ScenarioNames.of(ScenarioEntry.allOf(study, table)))
				.toList();
		int first = IntStream.range(0, all.size()).filter(i -> all.get(i).count() > 1).findFirst().orElse(0);
		IntStream.range(first + 1, all.size()).filter(i -> all.get(i).indicesFor(all.get(first)).isEmpty())
				.forEach(i -> problems.error(study, tables.get(i), Messages.text("scenario.unjoined",
						new StudyTable(tables.get(first)).name(), all.get(first).count(), all.get(i).count())));
	}

	private void warnOfReplaced() {
		subjects(STUDY__INFLOWS).stream()
				.filter(reservoir -> ByPeriod.of(reservoir, RESERVOIR__INFLOW_M3S).all().anyMatch(m3s -> m3s != 0))
				.forEach(reservoir -> problems.warning(reservoir, RESERVOIR__INFLOW_M3S,
						Messages.text("inflows.replace")));
		subjects(STUDY__AVAILABILITY).stream().filter(plant -> ((Plant) plant).getForcedOutageRate() > 0).forEach(
				plant -> problems.warning(plant, PLANT__FORCED_OUTAGE_RATE, Messages.text("availability.replaces")));
	}

	private void checkStates() {
		Set<String> seen = new HashSet<>();
		for (StateRow row : study.getStates()) {
			if (!seen.add(Names.key(row.getScenario()))) {
				problems.error(row, STATE_ROW__SCENARIO, Messages.text("states.twice"));
			} else if (row.getLabels().size() != study.getPeriods().size()) {
				problems.error(row, STATE_ROW__LABELS,
						Messages.text("values.count", row.getLabels().size(), study.getPeriods().size()));
			}
		}
	}

	private Set<Element> subjects(EReference table) {
		return ScenarioEntry.allOf(study, table).stream().map(ScenarioEntry::subject).filter(Objects::nonNull)
				.collect(Collectors.toCollection(LinkedHashSet::new));
	}
}
