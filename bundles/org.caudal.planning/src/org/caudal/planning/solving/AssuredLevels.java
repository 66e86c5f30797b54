package org.caudal.planning.solving;

import static org.caudal.model.CaudalPackage.Literals.STUDY__DEMAND;
import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Balance;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioEntry;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.StudyTable;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Terms;
import org.caudal.optimization.run.ImpliedBounds;
import org.caudal.planning.Assurance;
import org.caudal.planning.PlanningException;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.scenarios.ForcedOutages;
import org.caudal.planning.scenarios.Futures;
import org.caudal.planning.scenarios.JoinedScenarios;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.statistics.Binomial;
import org.caudal.statistics.Sample;
import org.caudal.statistics.Shuffle;
import org.eclipse.emf.ecore.EReference;

/**
 * Finds levels of demand and water that meet the reliability on unseen scenarios, with a confidence.
 * <p>
 * A first plan on some of the scenarios fixes a family of levels that only grow with one margin. The other scenarios
 * are then independent of that family, so the margin that covers r of n of them covers a share of all scenarios that
 * follows the beta distribution of the r-th of n uniform order statistics (Wilks, 1941). They are used once, so no
 * repeated try erodes the confidence.
 */
final class AssuredLevels {
	/** The first plan needs these, to know how far each level varies. */
	private static final int FEWEST_FOR_TRAINING = 10;
	/** Spare supply counts as cover, for free, up to this many deviations above the highest scenario. */
	private static final double SPARE_DEVIATIONS = 0.5;

	private final Settings settings;
	private final Futures training;
	private final Scenarios heldOut;
	private final int toCover;

	/** One component's family of levels. */
	private record Ladder(double base, double step, double free, double most) {
		double marginFor(double demand) {
			if (demand <= free) {
				return 0;
			}
			return demand > most ? Double.POSITIVE_INFINITY : (demand - base) / step;
		}

		double level(double margin) {
			return Math.max(free, Math.min(most, base + margin * step));
		}
	}

	/** Takes a formulation for unseen scenarios, and how many of its scenarios in a row are repeats of one. */
	AssuredLevels(Formulation general, int repeats) {
		settings = general.model().settings();
		Scenarios asked = general.chance().orElseThrow().scenarios();
		int count = asked.count() / repeats;
		int held = (int) Math.max(count / 2,
				Binomial.fewestTrials(settings.getReliability(), settings.getConfidence()));
		int[] order = Shuffle.of(count, settings.getSeed());
		// Repeats of a scenario differ only in their outages, so just one of them is an independent draw.
		heldOut = new Scenarios(Arrays.stream(order, 0, held).mapToObj(k -> IntStream.range(0, asked.dimension())
				.mapToDouble(j -> asked.value(k * repeats, j)).toArray()).toArray(double[][]::new),
				DoubleStream.generate(() -> 1).limit(held).toArray());
		training = general.model().futures().onlyForReliability(Arrays.stream(order, held, count)
				.flatMap(k -> IntStream.range(k * repeats, (k + 1) * repeats)).toArray());
		toCover = Math.max(Binomial.fewestSuccesses(held, settings.getReliability(), settings.getConfidence()),
				(int) Math.ceil(held * settings.getReliability() - Scenarios.TOLERANCE));
	}

	/** Whether a study has a confidence, and an obligation for it to apply to. */
	static boolean isAskedOf(Study study) {
		Settings settings = study.getSettings();
		return settings.isSetConfidence() && settings.getBalance() == Balance.AT_LEAST
				&& (!study.getDemand().isEmpty() || StudyScenarios.uncertain(study).contains(STUDY__INFLOWS))
				&& settings.getReliability() > 2 * Scenarios.TOLERANCE;
	}

	/** Why a study's confidence cannot be given, if it cannot. */
	static Optional<String> objection(Study study) {
		Settings settings = study.getSettings();
		if (!isAskedOf(study) || !(settings.getConfidence() > 0 && settings.getConfidence() < 1)) {
			return Optional.empty();
		}
		ScenarioNames most = StudyScenarios.forReliability(study);
		boolean drawn = most.count() == 1 && !ForcedOutages.plantsToDraw(study).isEmpty();
		if (settings.getReliability() >= 1) {
			return Optional.of(Messages.text("confidence.certain"));
		} else if (Arrays.stream((drawn ? StudyScenarios.leading(study) : most).weights()).distinct().count() > 1) {
			return Optional.of(Messages.text("confidence.weighted"));
		}
		long needed = FEWEST_FOR_TRAINING + Binomial.fewestTrials(settings.getReliability(), settings.getConfidence());
		long count = drawn ? StudyScenarios.countWithDraws(study) : most.count();
		return count < needed ? Optional.of(Messages.text("confidence.few", needed, count))
				: Stream.of(STUDY__DEMAND, STUDY__INFLOWS).flatMap(table -> repetition(study, table).stream())
						.findFirst();
	}

	/** The held-out scenarios of a table that was joined to others are copies of those that were planned on. */
	private static Optional<String> repetition(Study study, EReference table) {
		return ScenarioTable.of(study, ScenarioEntry.allOf(study, table))
				.filter(rows -> StudyScenarios.hasWaterOrOutages(study)
						|| rows.names().stream().allMatch(name -> name.contains(" + ")))
				.flatMap(rows -> {
					int distinct = JoinedScenarios.distinctWeights(rows).length;
					return distinct == 1 || 2 * distinct > rows.names().size() ? Optional.empty()
							: Optional.of(Messages.text("confidence.repeats", rows.names().size(),
									new StudyTable(table).name(), distinct));
				});
	}

	/** The scenarios of the first plan. */
	Futures training() {
		return training;
	}

	/** The level of each component. Where the plants' capacity cannot cover enough, they show by how much. */
	double[] raisedFrom(SolvedModel first) throws PlanningException {
		for (boolean withinCapacity : new boolean[] { true, false }) {
			List<Ladder> ladders = ladders(first, withinCapacity);
			double margin = IntStream.range(0, heldOut.count())
					.mapToDouble(k -> IntStream.range(0, ladders.size())
							.mapToDouble(j -> ladders.get(j).marginFor(heldOut.value(k, j))).max().orElseThrow())
					.sorted().toArray()[toCover - 1];
			if (Double.isFinite(margin)) {
				return ladders.stream().mapToDouble(ladder -> ladder.level(margin)).toArray();
			}
		}
		throw PlanningException.badInput(Messages.text("confidence.constant"));
	}

	Assurance assurance(double cost) {
		return new Assurance(settings.getConfidence(), (double) toCover / heldOut.count(), heldOut.count(),
				settings.getSeed(), cost);
	}

	private List<Ladder> ladders(SolvedModel first, boolean withinCapacity) {
		ImpliedBounds bounds = new ImpliedBounds(first.formulation().program());
		ChanceConstraint chance = first.formulation().chance().orElseThrow();
		double[] values = first.solution().values();
		return IntStream.range(0, chance.components().size()).mapToObj(j -> {
			Terms supply = chance.components().get(j).supply();
			Sample seen = Sample.weighted(chance.scenarios().marginal(j), chance.scenarios().weights());
			double base = first.levels()[j];
			double free = Math.max(base,
					Math.min(supply.valueAt(values), seen.max() + SPARE_DEVIATIONS * seen.deviation()));
			return new Ladder(base, seen.deviation(), free,
					withinCapacity ? bounds.greatest(supply) : Double.POSITIVE_INFINITY);
		}).toList();
	}
}
