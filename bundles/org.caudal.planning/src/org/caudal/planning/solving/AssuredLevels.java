package org.caudal.planning.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.model.Balance;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioRows;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Terms;
import org.caudal.optimization.run.ImpliedBounds;
import org.caudal.planning.Assurance;
import org.caudal.planning.PlanningException;
import org.caudal.planning.formulation.MarketScenarios;
import org.caudal.planning.internal.Messages;
import org.caudal.statistics.Binomial;
import org.caudal.statistics.Sample;
import org.caudal.statistics.Shuffle;

/**
 * Finds demand levels that meet the reliability on unseen demand, with a confidence.
 * <p>
 * A first plan on some of the scenarios fixes a family of levels that only grow with one margin. The other scenarios
 * are then independent of that family, so the margin that covers r of n of them covers a share of all demand that
 * follows the beta distribution of the r-th of n uniform order statistics (Wilks, 1941). They are used once, so no
 * repeated try erodes the confidence.
 */
public final class AssuredLevels {
	/** The first plan needs these, to know how far each level varies. */
	private static final int FEWEST_FOR_TRAINING = 10;
	/** Spare supply counts as cover, for free, up to this many deviations above the highest scenario. */
	private static final double SPARE_DEVIATIONS = 0.5;

	private final Settings settings;
	private final MarketScenarios training;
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

	AssuredLevels(Study study) {
		settings = study.getSettings();
		MarketScenarios demand = MarketScenarios.demandMw(study).orElseThrow();
		int count = demand.scenarios().count();
		int held = (int) Math.max(count / 2,
				Binomial.fewestTrials(settings.getReliability(), settings.getConfidence()));
		int[] order = Shuffle.of(count, settings.getSeed());
		heldOut = demand.only(Arrays.copyOf(order, held)).scenarios();
		training = demand.only(Arrays.copyOfRange(order, held, count));
		toCover = Math.max(Binomial.fewestSuccesses(held, settings.getReliability(), settings.getConfidence()),
				(int) Math.ceil(held * settings.getReliability() - Scenarios.TOLERANCE));
	}

	/** Whether a study has a confidence, and an obligation for it to apply to. */
	public static boolean isAskedOf(Study study) {
		Settings settings = study.getSettings();
		return settings.isSetConfidence() && settings.getBalance() == Balance.AT_LEAST && !study.getDemand().isEmpty()
				&& settings.getReliability() > 2 * Scenarios.TOLERANCE;
	}

	/** Why a study's confidence cannot be given, if it cannot. */
	public static Optional<String> objection(Study study) {
		Settings settings = study.getSettings();
		if (!isAskedOf(study) || !(settings.getConfidence() > 0 && settings.getConfidence() < 1)) {
			return Optional.empty();
		} else if (settings.getReliability() >= 1) {
			return Optional.of(Messages.text("confidence.certain"));
		} else if (study.getDemand().stream().mapToDouble(ScenarioRow::getProbability).distinct().count() > 1) {
			return Optional.of(Messages.text("confidence.weighted"));
		}
		long needed = FEWEST_FOR_TRAINING + Binomial.fewestTrials(settings.getReliability(), settings.getConfidence());
		int count = ScenarioRows.byScenario(study.getDemand()).size();
		return count >= needed ? Optional.empty() : Optional.of(Messages.text("confidence.few", needed, count));
	}

	/** The scenarios of the first plan. */
	MarketScenarios training() {
		return training;
	}

	/** The levels, by market. Where the plants' capacity cannot cover enough, they show by how much. */
	Map<String, Numbers> raisedFrom(Attempt first) throws PlanningException {
		for (boolean withinCapacity : new boolean[] { true, false }) {
			List<Ladder> ladders = ladders(first, withinCapacity);
			double margin = IntStream.range(0, heldOut.count())
					.mapToDouble(k -> IntStream.range(0, ladders.size())
							.mapToDouble(j -> ladders.get(j).marginFor(heldOut.value(k, j))).max().orElseThrow())
					.sorted().toArray()[toCover - 1];
			if (Double.isFinite(margin)) {
				return training.byMarket(ladders.stream().mapToDouble(ladder -> ladder.level(margin)).toArray());
			}
		}
		throw PlanningException.badInput(Messages.text("confidence.constant"));
	}

	Assurance assurance(double cost) {
		return new Assurance(settings.getConfidence(), (double) toCover / heldOut.count(), heldOut.count(),
				settings.getSeed(), cost);
	}

	private List<Ladder> ladders(Attempt first, boolean withinCapacity) {
		ImpliedBounds bounds = new ImpliedBounds(first.formulation().program());
		List<ChanceConstraint.Component> components = first.formulation().chance().orElseThrow().components();
		double[] values = first.solution().values();
		List<Ladder> ladders = new ArrayList<>();
		for (Market market : training.markets()) {
			for (int t = 0; t < training.periods(); t++) {
				Terms supply = components.get(training.component(market, t)).supply();
				Sample seen = training.sample(market, t);
				double base = first.levelsMw().get(market.getName()).get(t);
				double free = Math.max(base,
						Math.min(supply.valueAt(values), seen.max() + SPARE_DEVIATIONS * seen.deviation()));
				ladders.add(new Ladder(base, seen.deviation(), free,
						withinCapacity ? bounds.greatest(supply) : Double.POSITIVE_INFINITY));
			}
		}
		return ladders;
	}
}
