package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Risk;
import org.caudal.statistics.Binomial;
import org.caudal.statistics.Sample;

/** Adds up simulated paths, in a memory that does not grow with their number. */
final class Tally {
	/** The first paths give the percentiles, and the value at risk that all are then measured against. */
	private static final int KEPT_PATHS = 20_000;
	private static final int PERCENT = 100;
	private static final double CONFIDENCE = 0.95;

	private final Study study;
	private final Aim aim;
	private final boolean exact;
	private final BandTally bands;
	private final List<Kept> kept = new ArrayList<>();
	private final Moments profit = new Moments();
	private final Moments tail = new Moments();
	private final Moments objective = new Moments();
	private final Map<Account, Double> accounts = new EnumMap<>(Account.class);
	private final Map<Missed, Sizes> misses = new LinkedHashMap<>();
	private Sample spread;
	private double valueAtRisk;
	private int paths;
	private double total;
	private double reliable;
	private double missing;

	private record Kept(double profit, double penalty, double weight) {
	}

	private record Missed(Limit limit, Element element) {
	}

	private record Sizes(double weight, double sum, double largest) {
		Sizes plus(Sizes more) {
			return new Sizes(weight + more.weight, sum + more.sum, Math.max(largest, more.largest));
		}
	}

	Tally(Study study, Aim aim, boolean exact) {
		this.study = study;
		this.aim = aim;
		this.exact = exact;
		bands = new BandTally(study.getPeriods().size(), exact);
	}

	void add(Operator.Run run, double weight) {
		paths++;
		total += weight;
		reliable += run.checked().reliable() ? weight : 0;
		missing += run.misses().isEmpty() ? 0 : weight;
		bands.add(run.checked().schedule(), weight);
		for (Account account : Account.values()) {
			accounts.merge(account, weight * run.checked().accounts().total(account), Double::sum);
		}
		Map<Missed, Double> largest = new LinkedHashMap<>();
		run.misses().forEach(miss -> largest.merge(new Missed(miss.cause(), miss.element()), miss.amount(), Math::max));
		largest.forEach(
				(limit, amount) -> misses.merge(limit, new Sizes(weight, weight * amount, amount), Sizes::plus));
		Kept path = new Kept(run.profit(), run.penalty(), weight);
		if (spread != null) {
			measure(path);
		} else if (kept.add(path) && kept.size() == KEPT_PATHS) {
			fixSpread();
		}
	}

	private void fixSpread() {
		spread = Sample.weighted(kept.stream().mapToDouble(Kept::profit).toArray(),
				kept.stream().mapToDouble(Kept::weight).toArray());
		valueAtRisk = spread.quantile(aim.tail());
		kept.forEach(this::measure);
	}

	private void measure(Kept path) {
		double inTail = valueAtRisk - Math.max(0, valueAtRisk - path.profit) / aim.tail();
		profit.add(path.profit, path.weight);
		tail.add(inTail, path.weight);
		objective.add((1 - aim.riskWeight()) * path.profit + aim.riskWeight() * inTail - path.penalty, path.weight);
	}

	int paths() {
		return paths;
	}

	/** Ends the adding up, after at least one path. */
	Simulation simulation() {
		if (spread == null) {
			fixSpread();
		}
		int sign = -Aim.sign(study);
		// Weights such as a third do not add up exactly, and 0.9999999999999999 would read as a miss.
		double share = Math.rint(reliable / total * 1e12) / 1e12;
		Binomial.Interval interval = exact ? new Binomial.Interval(share, share)
				: Binomial.interval(reliable, paths, CONFIDENCE);
		accounts.values().removeIf(amount -> amount == 0);
		accounts.replaceAll((account, amount) -> amount / total);
		return new Simulation(paths, exact, profit.estimate(sign, exact), objective.estimate(sign, exact),
				Numbers.generate(PERCENT + 1,
						i -> sign * spread.quantile((double) (sign > 0 ? i : PERCENT - i) / PERCENT) + 0.0),
				sign < 0 ? Risk.UNKNOWN
						: new Risk(study.getSettings().getRiskLevel(), profit.estimate(1, true).mean(), valueAtRisk,
								tail.estimate(1, true).mean()),
				accounts, new Estimate(share, interval.low(), interval.high()), Math.min(1, missing / total), misses(),
				bands.bands());
	}

	private List<Miss> misses() {
		return misses.entrySet().stream().map(entry -> {
			Limit limit = entry.getKey().limit;
			Sizes sizes = entry.getValue();
			return new Miss(limit.id(), limit.unit(), entry.getKey().element.getName(),
					Math.min(1, sizes.weight / total), sizes.sum / sizes.weight, sizes.largest);
		}).sorted(Comparator.comparingDouble(miss -> -miss.probability())).toList();
	}
}
