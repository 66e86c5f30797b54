package org.caudal.planning;

import static org.caudal.model.CaudalPackage.Literals.COST_POINT__MW;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__CONFIDENCE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__DISTRIBUTION;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__METHOD;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__RESERVE_RULE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__RISK_WEIGHT;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__SOLVER;
import static org.caudal.model.CaudalPackage.Literals.STARTUP_STEP__COST;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.caudal.model.ReserveRule;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.Names;
import org.caudal.model.validation.Problem;
import org.caudal.model.validation.Problems;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.ReformulationContribution;
import org.caudal.optimization.run.SolverContribution;
import org.caudal.planning.internal.Messages;
import org.caudal.statistics.Family;

/** Refuses what a study asks for and this installation cannot do, so that it is never solved without it. */
final class Capabilities {
	private Capabilities() {
	}

	static List<Problem> problems(Study study) {
		Problems problems = new Problems();
		Settings settings = study.getSettings();
		checkPlugIns(settings, problems);
		if (settings.getRiskWeight() > 0) {
			problems.error(settings, SETTINGS__RISK_WEIGHT, Messages.text("unsupported.risk"));
		}
		if (settings.isSetConfidence()) {
			problems.error(settings, SETTINGS__CONFIDENCE, Messages.text("unsupported.confidence"));
		}
		if (settings.getReserveRule() == ReserveRule.RAMP) {
			problems.error(settings, SETTINGS__RESERVE_RULE, Messages.text("unsupported.ramp"));
		}
		for (ThermalPlant plant : study.getThermalPlants()) {
			plant.getCostCurve().stream().limit(1)
					.forEach(point -> problems.error(point, COST_POINT__MW, Messages.text("unsupported.curve")));
			plant.getStartupCosts().stream().limit(1)
					.forEach(step -> problems.error(step, STARTUP_STEP__COST, Messages.text("unsupported.startups")));
		}
		return problems.list();
	}

	private static void checkPlugIns(Settings settings, Problems problems) {
		if (Contributions.reformulation(settings.getMethod()).isEmpty()) {
			List<String> ids = Contributions.reformulations().stream().map(ReformulationContribution::id).toList();
			problems.error(settings, SETTINGS__METHOD, Messages.text("method.unknown",
					Names.suggestion(settings.getMethod(), ids), String.join(", ", ids)));
		}
		List<String> solvers = Stream
				.concat(Stream.of(SolverChoice.AUTO), Contributions.solvers().stream().map(SolverContribution::id))
				.toList();
		if (!solvers.contains(Names.key(settings.getSolver()))) {
			problems.error(settings, SETTINGS__SOLVER, Messages.text("solver.unknown",
					Names.suggestion(settings.getSolver(), solvers), String.join(", ", solvers)));
		}
		List<String> families = Stream.concat(Stream.of("best"), Arrays.stream(Family.values()).map(Family::id))
				.toList();
		if (!families.contains(Names.keyword(settings.getDistribution()))) {
			problems.error(settings, SETTINGS__DISTRIBUTION, Messages.text("distribution.unknown",
					Names.suggestion(settings.getDistribution(), families), String.join(", ", families)));
		}
	}
}
