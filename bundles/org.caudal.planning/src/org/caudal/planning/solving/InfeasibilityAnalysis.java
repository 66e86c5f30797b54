package org.caudal.planning.solving;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.model.validation.Problem;
import org.caudal.optimization.Program;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.ReformulationContribution;
import org.caudal.optimization.search.ChanceSearch;
import org.caudal.optimization.search.HighestLevel;
import org.caudal.optimization.search.VariablePlaces;
import org.caudal.planning.Diagnosis;
import org.caudal.planning.MissedLimit;
import org.caudal.planning.builder.Slacks;
import org.caudal.planning.formulation.Formulation;

/**
 * Finds out why a study is infeasible, by solving for the least that would have to give. The limits of plants, stores
 * and fuels come first, with no demand; only if they can all be kept is demand to blame.
 *
 * @param optimizer solves the steps
 * @param sentences hears the explanation
 */
record InfeasibilityAnalysis(Optimizer optimizer, Consumer<String> sentences) {
	private static final double SECONDS_PER_STEP = 60;
	private static final int MOST_SENTENCES = 20;
	private static final double NOISE = 1e-6;

	/** Takes what was found infeasible, and the study's own formulation, which differs under a confidence. */
	Diagnosis explain(SolvedModel infeasible, Formulation own) {
		Formulation elastic = infeasible.formulation().elastic();
		try {
			List<MissedLimit> found = missed(elastic, false,
					leastOwnMiss(elastic));
			if (found.isEmpty()) {
				boolean held = infeasible.levels().length > 0;
				Program obliged = held ? elastic.holding(infeasible.levels()) : elastic.program();
				found = missed(elastic, true,
						optimizer.solveAside(elastic, leastMiss(elastic, obliged, true, Slacks.Slack::weight),
								elastic.chance().filter(any -> !held), SECONDS_PER_STEP));
			}
			boolean byChance = elastic.chance().isPresent()
					&& found.stream().anyMatch(each -> each.cause().isObligation());
			return new Diagnosis(found, byChance ? highestReliability(own) : Double.NaN);
		} catch (CancellationException | ReformulationException | SolverException e) {
			sentences.accept(Messages.text("diagnosis.unfinished"));
			return Diagnosis.NONE;
		}
	}

	/** The fewest limits of plants, stores and fuels that would have to give, and by the least. */
	private SolvedModel leastOwnMiss(Formulation elastic) throws ReformulationException, SolverException {
		SolvedModel least = optimizer.solveAside(elastic,
				leastMiss(elastic, elastic.program(), false, Slacks.Slack::weight), Optional.empty(), SECONDS_PER_STEP);
		Slacks slacks = elastic.model().slacks();
		Deadline deadline = new Deadline(SECONDS_PER_STEP);
		return least.status() != Status.OPTIMAL ? least : new RootCauses(slacks, (weight, most) -> {
			if (deadline.hasPassed()) {
				return Optional.empty();
			}
			Map<Integer, Double> caps = slacks.all().stream().filter(slack -> !slack.cause().isObligation())
					.collect(Collectors.toMap(slack -> slack.amount().index(), most::applyAsDouble));
			Program capped = leastMiss(elastic, elastic.program(), false, weight).withVariables(
					variable -> caps.containsKey(variable.index()) ? variable.between(0, caps.get(variable.index()))
							: variable);
			return Optional.of(optimizer.solveAside(elastic, capped, Optional.empty(), deadline.remainingSeconds()))
					.filter(found -> found.status() == Status.OPTIMAL);
		}).narrow(least);
	}

	/** Minimises what the markets miss with all else kept, or else what all else misses. */
	private static Program leastMiss(Formulation elastic, Program program, boolean ofMarkets,
			ToDoubleFunction<Slacks.Slack> weight) {
		Slacks slacks = elastic.model().slacks();
		Sum missed = ofMarkets ? new Sum().plus(slacks.tieBreak()) : new Sum();
		BitSet kept = new BitSet();
		for (Slacks.Slack each : slacks.all()) {
			if (each.cause().isObligation() == ofMarkets) {
				missed.plus(weight.applyAsDouble(each), each.amount());
			} else {
				kept.set(each.amount().index(), ofMarkets);
			}
		}
		return program.withObjective(Sense.MINIMIZE, missed.terms(), 0)
				.withVariables(variable -> kept.get(variable.index()) ? variable.between(0, 0) : variable);
	}

	private List<MissedLimit> missed(Formulation elastic, boolean ofMarkets, SolvedModel least) {
		if (!least.status().hasValues()) {
			throw new CancellationException();
		}
		Solution solution = least.solution();
		List<MissedLimit> found = RootCauses.withoutConsequences(elastic.model().slacks().all().stream()
				.filter(each -> each.cause().isObligation() == ofMarkets && solution.value(each.amount()) > NOISE)
				.map(each -> new MissedLimit(each.cause(), each.element(), each.period(),
						solution.value(each.amount())))
				.toList());
		List<Problem> problems = new Diagnosis(found, Double.NaN).problems();
		problems.stream().limit(MOST_SENTENCES).map(Problem::message).forEach(sentences);
		if (problems.size() > MOST_SENTENCES) {
			sentences.accept(Messages.text("diagnosis.more", problems.size() - MOST_SENTENCES));
		}
		new Bottlenecks(elastic.model().study(), elastic.model().schedule().read(least.values())).behind(found)
				.limit(MOST_SENTENCES).forEach(sentences);
		if (!found.isEmpty() && least.status() != Status.OPTIMAL) {
			sentences.accept(Messages.text("diagnosis.early"));
		}
		return found;
	}

	private double highestReliability(Formulation own) throws ReformulationException, SolverException {
		ReformulationContribution exact = Contributions.reformulations().stream()
				.filter(ReformulationContribution::isExact).findFirst().orElse(null);
		if (exact == null) {
			return Double.NaN;
		}
		HighestLevel.Found highest = new HighestLevel(new ChanceSearch(optimizer.solver().solver(),
				VariablePlaces.UNKNOWN, exact, "", Optimizer.TOLERANCE_MW), own.program(), own.chance().orElseThrow())
				.find(new Deadline(Math.min(SECONDS_PER_STEP, optimizer.deadline().remainingSeconds())),
						optimizer.monitor()::isCancelled);
		// Rounded down, so that the figure can be typed in as the reliability.
		String share = Commentary.percent(Math.floor(highest.level() * 1e6 + 1e-4) / 1e6);
		sentences.accept(highest.proven() ? Messages.text("diagnosis.highest", share)
				: Messages.text("diagnosis.atLeast", share));
		return highest.proven() ? highest.level() : Double.NaN;
	}
}
