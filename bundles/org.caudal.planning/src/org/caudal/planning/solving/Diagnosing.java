package org.caudal.planning.solving;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

import org.caudal.model.Balance;
import org.caudal.model.Study;
import org.caudal.model.validation.Problem;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.run.ChanceSearch;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.HighestLevel;
import org.caudal.optimization.run.ReformulationContribution;
import org.caudal.planning.Diagnosis;
import org.caudal.planning.Shortfall;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.internal.Messages;

/**
 * Finds out why a study is infeasible, by solving for the least that would have to give. The limits of plants and
 * reservoirs come first, with no demand; only if they can all be kept is demand to blame.
 *
 * @param study the study
 * @param engine solves the steps
 * @param sentences hears the explanation
 */
record Diagnosing(Study study, Engine engine, Consumer<String> sentences) {

	private static final double SECONDS_PER_STEP = 60;
	private static final int MOST_SENTENCES = 20;

	Diagnosis explain(Formulation infeasible) {
		try {
			List<Shortfall> found = shortfalls(infeasible.lenientWithoutDemand(), false);
			if (found.isEmpty()) {
				found = shortfalls(infeasible.lenient(), true);
			}
			boolean demand = found.stream().anyMatch(each -> each.cause() == Shortfall.Cause.DEMAND);
			return new Diagnosis(found,
					demand && study.getSettings().getBalance() == Balance.AT_LEAST ? highestReliability() : Double.NaN);
		} catch (CancellationException | ReformulationException | SolverException e) {
			sentences.accept(Messages.text("diagnosis.unfinished"));
			return Diagnosis.NONE;
		}
	}

	private List<Shortfall> shortfalls(Formulation lenient, boolean ofMarkets)
			throws ReformulationException, SolverException {
		Attempt attempt = engine.solveAside(lenient, lenient.leastMiss(ofMarkets), SECONDS_PER_STEP);
		if (!attempt.status().hasValues()) {
			throw new CancellationException();
		}
		List<Shortfall> found = lenient.shortfalls(attempt.solution(), ofMarkets);
		List<Problem> problems = new Diagnosis(found, Double.NaN).problems();
		problems.stream().limit(MOST_SENTENCES).map(Problem::message).forEach(sentences);
		if (problems.size() > MOST_SENTENCES) {
			sentences.accept(Messages.text("diagnosis.more", problems.size() - MOST_SENTENCES));
		}
		if (!found.isEmpty() && attempt.status() != Status.OPTIMAL) {
			sentences.accept(Messages.text("diagnosis.early"));
		}
		return found;
	}

	private double highestReliability() throws ReformulationException, SolverException {
		Formulation own = Formulation.of(study);
		ReformulationContribution exact = Contributions.reformulations().stream()
				.filter(ReformulationContribution::isExact).findFirst().orElse(null);
		if (exact == null) {
			return Double.NaN;
		}
		HighestLevel.Found highest = new HighestLevel(
				new ChanceSearch(engine.solver().solver(), exact, "", Engine.TOLERANCE_MW), own.program(),
				own.chance().orElseThrow())
				.find(new Deadline(Math.min(SECONDS_PER_STEP, engine.deadline().remainingSeconds())),
						engine.monitor()::isCancelled);
		// Rounded down, so that the figure can be typed in as the reliability.
		String share = Commentary.percent(Math.floor(highest.level() * 1e6 + 1e-4) / 1e6);
		sentences.accept(highest.proven() ? Messages.text("diagnosis.highest", share)
				: Messages.text("diagnosis.atLeast", share));
		return highest.proven() ? highest.level() : Double.NaN;
	}
}
