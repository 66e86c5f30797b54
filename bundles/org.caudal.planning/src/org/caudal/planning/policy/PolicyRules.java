package org.caudal.planning.policy;

import static org.caudal.model.CaudalPackage.Literals.SETTINGS__STATES;
import static org.caudal.model.CaudalPackage.Literals.STATE_ROW__LABELS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PERIODS;
import static org.caudal.model.CaudalPackage.Literals.STUDY__PRICES;
import static org.caudal.model.CaudalPackage.Literals.STUDY__STATES;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Objective;
import org.caudal.model.Settings;
import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.Problems;
import org.caudal.planning.scenarios.ForcedOutages;
import org.caudal.planning.scenarios.StudyScenarios;
import org.eclipse.emf.ecore.EReference;

/** What a valid study must also have for a policy. None of it takes long to find out. */
final class PolicyRules {
	private static final int MOST_STAGES = 1000;
	private static final int MOST_SCENARIOS = 5000;
	private static final int MOST_STATES = 100;
	private static final long MOST_OUTCOMES = 250_000;
	/** Periods times elements times scenarios, which the programs' differences can grow with. */
	private static final long MOST_VALUES = 20_000_000;

	private final Study study;
	private final Problems problems = new Problems();
	private final List<Span> spans;
	private final ScenarioNames scenarios;

	private PolicyRules(Study study) {
		this.study = study;
		spans = Span.stagesOf(study);
		scenarios = tables().map(this::names).filter(names -> names.count() > 1).findFirst()
				.orElse(new ScenarioNames(List.of(""), new double[] { 1 }));
	}

	static List<Problem> problems(Study study) {
		PolicyRules rules = new PolicyRules(study);
		rules.checkJoined();
		rules.checkSize();
		rules.checkStates();
		return rules.problems.list();
	}

	private Stream<EReference> tables() {
		return ScenarioEntry.TABLES.stream()
				.filter(table -> table != STUDY__PRICES || study.getSettings().getObjective() == Objective.PROFIT);
	}

	private ScenarioNames names(EReference table) {
		return ScenarioNames.of(ScenarioEntry.allOf(study, table));
	}

	private void checkJoined() {
		List<EReference> uncertain = tables().filter(table -> names(table).count() > 1).toList();
		uncertain.stream().filter(table -> names(table).indicesFor(scenarios).isEmpty())
				.forEach(table -> problems.error(study, table, Messages.text("policy.unjoined",
						new StudyTable(uncertain.get(0)).name(), scenarios.count(), names(table).count())));
	}

	private void checkSize() {
		long count = ForcedOutages.plantsToDraw(study).isEmpty() ? scenarios.count()
				: StudyScenarios.countWithDraws(study);
		long values = count * study.getPeriods().size() * Studies.elements(study).size();
		if (spans.size() > MOST_STAGES) {
			problems.error(study, STUDY__PERIODS, Messages.text("policy.stages", spans.size(), MOST_STAGES));
		} else if (count > MOST_SCENARIOS) {
			problems.error(study, tables().filter(table -> names(table).count() > 1).findFirst().orElseThrow(),
					Messages.text("policy.scenarios", count, MOST_SCENARIOS));
		} else if (count * spans.size() > MOST_OUTCOMES) {
			problems.error(study, STUDY__PERIODS, Messages.text("policy.outcomes", spans.size(), count, MOST_OUTCOMES));
		} else if (values > MOST_VALUES) {
			problems.error(study, STUDY__PERIODS, Messages.text("policy.values", values, MOST_VALUES));
		}
	}

	private void checkStates() {
		Settings settings = study.getSettings();
		if (study.getStates().isEmpty()) {
			if (settings.isSetStates() && settings.getStates() > MOST_STATES) {
				problems.error(settings, SETTINGS__STATES,
						Messages.text("policy.states", settings.getStates(), MOST_STATES));
			}
			return;
		}
		Map<String, StateRow> rows = new HashMap<>();
		study.getStates().forEach(row -> rows.put(Names.key(row.getScenario()), row));
		List<String> names = scenarios.count() > 1 ? scenarios.names() : List.of();
		List<String> lacking = names.stream().filter(name -> !rows.containsKey(Names.key(name))).toList();
		if (!lacking.isEmpty()) {
			problems.error(study, STUDY__STATES, Messages.text("policy.stateless", lacking.get(0), lacking.size()));
		} else if (scenarios.count() == 1 && !ForcedOutages.plantsToDraw(study).isEmpty()) {
			problems.error(study, STUDY__STATES, Messages.text("policy.statesOfNothing"));
		} else {
			checkLabels(names.stream().map(name -> rows.get(Names.key(name))).toList());
		}
	}

	private void checkLabels(List<StateRow> rows) {
		for (Span span : spans.subList(0, spans.size() - 1)) {
			Function<StateRow, String> label = row -> Objects.requireNonNullElse(row.getLabels().get(span.last()), "");
			Optional<StateRow> blank = rows.stream().filter(row -> label.apply(row).isBlank()).findFirst();
			long count = rows.stream().map(label).map(Names::key).distinct().count();
			if (blank.isPresent()) {
				problems.error(blank.get(), STATE_ROW__LABELS,
						Messages.text("policy.blankState", study.getPeriods().get(span.last()).getName()));
				return;
			} else if (count > MOST_STATES) {
				problems.error(study, STUDY__STATES, Messages.text("policy.states", count, MOST_STATES));
				return;
			}
		}
	}
}
