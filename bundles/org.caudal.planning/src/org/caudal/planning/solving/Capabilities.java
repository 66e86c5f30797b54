package org.caudal.planning.solving;

import static org.caudal.model.CaudalPackage.Literals.PLANT__FORCED_OUTAGE_RATE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__BALANCE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__CONFIDENCE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__DISTRIBUTION;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__METHOD;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__SOLVER;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.CaudalPackage;
import org.caudal.model.Plant;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.Problems;
import org.caudal.optimization.run.Contribution;
import org.caudal.optimization.run.Contributions;
import org.caudal.planning.scenarios.ForcedOutages;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.statistics.Family;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Refuses what a study asks for and this installation cannot do, so that it is never solved without it. */
final class Capabilities {
	/** The feature of Caudal's own update site that brings each solver. */
	private static final Map<String, String> ON_THE_UPDATE_SITE = Map.of("scip", "scip", "cbc", "external", "glpk",
			"external", "gurobi", "external", "cplex", "external");

	private static final long MOST_DRAWN_SHARES = 20_000_000;

	private Capabilities() {
	}

	/** What only a fixed plan cannot do is an error if one is wanted, and else a warning. */
	static List<Problem> problems(Study study, boolean forPlan) {
		Problems problems = new Problems();
		Settings settings = study.getSettings();
		checkPlugIns(settings, problems);
		checkOutages(study, problems);
		objectionToExactPlan(study).ifPresent(reason -> {
			if (forPlan) {
				problems.error(settings, SETTINGS__BALANCE, reason);
			} else {
				problems.warning(settings, SETTINGS__BALANCE, reason);
			}
		});
		AssuredLevels.objection(study).ifPresent(reason -> problems.error(settings, SETTINGS__CONFIDENCE, reason));

		return problems.list();
	}

	static List<String> choices(EStructuralFeature setting) {
		if (setting == SETTINGS__METHOD) {
			return Contributions.reformulations().stream().map(Contribution::id).toList();
		} else if (setting == SETTINGS__SOLVER) {
			return Stream.concat(Stream.of(SolverChoice.AUTO), Contributions.solvers().stream().map(Contribution::id))
					.toList();
		} else if (setting == SETTINGS__DISTRIBUTION) {
			return Stream.concat(Stream.of("best"), Arrays.stream(Family.values()).map(Family::id)).toList();
		}
		return List.of();
	}

	private static Optional<String> objectionToExactPlan(Study study) {
		if (study.getSettings().getBalance() != Balance.EXACT) {
			return Optional.empty();
		}
		int demandScenarios = ScenarioEntry.byScenario(ScenarioEntry.allOf(study, CaudalPackage.Literals.STUDY__DEMAND))
				.size();
		if (demandScenarios > 1) {
			return Optional.of(Messages.text("demand.exact", demandScenarios));
		}
		return Optional.of(Messages.text("outages.exact"))
				.filter(any -> !(ForcedOutages.plantsToDraw(study).isEmpty() && study.getAvailability().isEmpty()));
	}

	private static void checkOutages(Study study, Problems problems) {
		List<Plant> drawn = ForcedOutages.plantsToDraw(study);
		long shares = drawn.isEmpty() ? 0
				: StudyScenarios.countWithDraws(study) * drawn.size() * study.getPeriods().size();
		if (shares > MOST_DRAWN_SHARES) {
			problems.error(drawn.get(0), PLANT__FORCED_OUTAGE_RATE,
					Messages.text("outages.large", shares, MOST_DRAWN_SHARES));
		}
	}

	private static void checkPlugIns(Settings settings, Problems problems) {
		for (EAttribute setting : List.of(SETTINGS__METHOD, SETTINGS__SOLVER, SETTINGS__DISTRIBUTION)) {
			String value = (String) settings.eGet(setting);
			List<String> known = choices(setting);
			if (setting == SETTINGS__SOLVER && !known.contains(Names.key(value))
					&& ON_THE_UPDATE_SITE.containsKey(Names.key(value))) {
				problems.error(settings, setting,
						Messages.text("solver.notInstalled", ON_THE_UPDATE_SITE.get(Names.key(value))));
			} else if (!known.contains(setting == SETTINGS__DISTRIBUTION ? Names.keyword(value) : Names.key(value))) {
				problems.error(settings, setting, Messages.text("choice.unknown", Column.of(setting).name(),
						Names.suggestion(value, known), String.join(", ", known)));
			}
		}
	}
}
