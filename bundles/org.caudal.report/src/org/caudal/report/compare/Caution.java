package org.caudal.report.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.apache.commons.lang3.DoubleRange;
import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.planning.Result;
import org.caudal.report.Amounts;
import org.caudal.report.Figures;
import org.caudal.report.compare.Lineup.Match;

/**
 * A reason why a comparison could mislead.
 *
 * @param kind which reason it is
 * @param text the sentence that says so
 */
public record Caution(Kind kind, String text) {
	/** The gaps are worth a word once they could move a difference by this share of it. */
	private static final double MATERIAL = 0.1;
	/** Or, where there is no difference, by this share of the base. */
	private static final double SLIGHT = 1e-3;
	private static final int MOST_NAMED = 5;

	/** The reasons. */
	public enum Kind {
		NO_PLAN, CURRENCY, OBJECTIVE, HORIZON, PERIODS, DISCOUNT, RISK_WEIGHT, END_VALUE, PLAN_AND_POLICY, POLICY,
		RELIABILITY, WITHIN_GAPS, GAPS, TIE, MISSING_PLANTS, RENAMED_PLANTS;

		/** Its name in JSON. */
		public String id() {
			return name().toLowerCase(Locale.ROOT);
		}

		private Stream<Caution> when(boolean applies, Object... arguments) {
			return applies ? Stream.of(new Caution(this, Messages.text("caution." + id(), arguments))) : Stream.empty();
		}
	}

	/** All that apply to a comparison, the gravest first. */
	public static List<Caution> of(Comparison comparison) {
		List<String> missing = comparison.plants().stream().filter(plant -> !plant.isInAll()).map(Match::name).toList();
		List<String> renamed = comparison.plants().stream().filter(Match::isRenamed)
				.map(plant -> plant.present().map(Element::getName).distinct().collect(Collectors.joining(" → ")))
				.toList();
		return Stream.of(comparison.runs().stream().flatMap(Caution::ofOne),
				comparison.indices().skip(1).boxed().flatMap(run -> ofPair(comparison, run)),
				Kind.RISK_WEIGHT.when(!comparison.haveSameObjective()),
				Kind.MISSING_PLANTS.when(!missing.isEmpty(), some(missing)),
				Kind.RENAMED_PLANTS.when(!renamed.isEmpty(), some(renamed))).flatMap(cautions -> cautions)
				.sorted(Comparator.comparing(Caution::kind)).toList();
	}

	private static Stream<Caution> ofOne(Outcome run) {
		return Stream.of(Kind.NO_PLAN.when(!run.hasFigures(), run.name()),
				Kind.POLICY.when(run.isPolicy() && run.hasFigures(), run.name()),
				Kind.RELIABILITY.when(run.missesReliability(), run.name(), Figures.share(run.reliability()),
						Figures.percent(Result.requiredReliability(run.study())))).flatMap(cautions -> cautions);
	}

	private static Stream<Caution> ofPair(Comparison comparison, int run) {
		Outcome base = comparison.base();
		Outcome other = comparison.runs().get(run);
		Object[] names = { other.name(), base.name() };
		return Stream
				.of(Kind.CURRENCY.when(!comparison.hasSameCurrency(run), names),
						Kind.PLAN_AND_POLICY
								.when(comparison.hasSameSpan(run) && other.isPolicy() != base.isPolicy(), names),
						Kind.OBJECTIVE.when(other.isCost() != base.isCost(), names),
						Kind.HORIZON.when(
								!comparison.hasSameHours(run), other.name(), base.name(), Figures.brief(other.hours()),
								Figures.brief(base.hours())),
						Kind.PERIODS.when(comparison.hasSameHours(run) && !comparison.hasSamePeriods(run), names),
						Kind.DISCOUNT.when(other.study().getSettings().getDiscountRate() != base.study().getSettings()
								.getDiscountRate(), names),
						Kind.END_VALUE.when(comparison.hasSameSpan(run) && !other.endValue().equals(base.endValue()),
								names),
						comparison.hasSameMoney(run) ? ofGaps(comparison, run, names) : Stream.<Caution>empty())
				.flatMap(cautions -> cautions);
	}

	private static Stream<Caution> ofGaps(Comparison comparison, int run, Object[] names) {
		double change = comparison.change(run);
		if (change != 0 && comparison.isUndecided(run)) {
			return Kind.WITHIN_GAPS.when(true, names);
		}
		DoubleRange range = comparison.changeAtBest(run);
		double slight = change == 0 ? SLIGHT * Math.abs(comparison.figure(0)) : MATERIAL * Math.abs(change);
		String currency = comparison.base().currency();
		return Stream.concat(
				Kind.GAPS.when(range.getMaximum() - range.getMinimum() > slight, names[0], names[1],
						Amounts.signed(range.getMinimum(), currency), Amounts.signed(range.getMaximum(), currency)),
				Kind.TIE.when(change == 0 && comparison.inStep().contains(run) && comparison.plants().stream()
						.anyMatch(plant -> comparison.movedMw(plant, run).stream().anyMatch(mw -> mw != 0)), names));
	}

	private static String some(List<String> names) {
		String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
		return names.size() > MOST_NAMED ? Messages.text("policy.andMore", first, names.size() - MOST_NAMED) : first;
	}
}
