package org.caudal.model.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.caudal.messages.Messages;
import org.caudal.model.AvailabilityRow;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Range;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.Spot;

/** One table of scenarios that is incomplete, or whose probabilities do not add up. */
record ScenarioTableRules(Study study, List<ScenarioEntry> entries, Problems problems) {
	/** A hair over 1e-6, so that three times 0.333333 passes. */
	private static final double SUM_TOLERANCE = 1.000001e-6;

	void check() {
		entries.forEach(this::checkValues);
		List<List<ScenarioEntry>> scenarios = ScenarioEntry.byScenario(entries);
		if (entries.stream().allMatch(entry -> entry.subject() != null && entry.scenario() != null)) {
			List<Element> subjects = entries.stream().map(ScenarioEntry::subject).distinct().toList();
			scenarios.forEach(scenario -> checkSubjects(scenario, subjects));
		}
		if (entries.stream().anyMatch(ScenarioEntry::hasProbability)) {
			checkProbabilities(scenarios);
		}
	}

	private void checkValues(ScenarioEntry entry) {
		Numbers values = entry.values();
		if (values.size() != study.getPeriods().size()) {
			problems.error(entry.spot(Spot.NO_PERIOD),
					Messages.text("values.count", values.size(), study.getPeriods().size()));
			return;
		}
		for (int t = 0; t < values.size(); t++) {
			if (!Double.isFinite(values.get(t))) {
				problems.error(entry.spot(t), Messages.text("scenario.blank"));
			} else if (Math.abs(values.get(t)) > Range.LARGEST) {
				problems.error(entry.spot(t), Messages.text("scenario.huge"));
			} else if (entry.row() instanceof AvailabilityRow && (values.get(t) < 0 || values.get(t) > 1)) {
				problems.error(entry.spot(t), Messages.text("scenario.share"));
			}
		}
	}

	private void checkSubjects(List<ScenarioEntry> scenario, List<Element> subjects) {
		ScenarioEntry first = scenario.get(0);
		String kind = Column.of(first.subjectColumn()).name();
		Set<Element> missing = new LinkedHashSet<>(subjects);
		for (ScenarioEntry entry : scenario) {
			if (!missing.remove(entry.subject())) {
				problems.error(entry.row(), entry.scenarioColumn(),
						Messages.text("scenario.twice", kind, entry.subject().getName()));
			}
		}
		if (!missing.isEmpty()) {
			problems.error(first.row(), first.scenarioColumn(),
					Messages.text("scenario.subject", kind, String.join(", ", Names.of(List.copyOf(missing)))));
		}
	}

	private void checkProbabilities(List<List<ScenarioEntry>> scenarios) {
		for (List<ScenarioEntry> scenario : scenarios) {
			ScenarioEntry first = scenario.get(0);
			double probability = first.hasProbability() ? first.weight() : 0;
			for (ScenarioEntry entry : scenario) {
				if (!entry.hasProbability()) {
					problems.error(entry.row(), entry.probabilityColumn(), Messages.text("probability.blank"));
				} else if (!hasBadProbability(first) && Math.abs(entry.weight() - probability) > 1e-12) {
					problems.error(entry.row(), entry.probabilityColumn(),
							Messages.text("probability.differs", LocalText.of(probability)));
				}
			}
		}
		double sum = scenarios.stream().mapToDouble(scenario -> scenario.get(0).weight()).sum();
		if (entries.stream().noneMatch(this::hasBadProbability) && Math.abs(sum - 1) > SUM_TOLERANCE) {
			problems.error(entries.get(0).row(), entries.get(0).probabilityColumn(),
					Messages.text("probability.sum", LocalText.of(Math.rint(sum * 1e9) / 1e9)));
		}
	}

	private boolean hasBadProbability(ScenarioEntry entry) {
		return problems.hasError(Spot.of(entry.row(), entry.probabilityColumn()));
	}
}
