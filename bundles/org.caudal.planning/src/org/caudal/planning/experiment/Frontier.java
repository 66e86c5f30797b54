package org.caudal.planning.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.caudal.model.Numbers;

/**
 * The plans of a sweep of the risk weight that no other beats in both expected profit and CVaR.
 *
 * @param points from the highest expected profit to the highest CVaR
 */
public record Frontier(List<Point> points) {
	/** The name of the axis. */
	public static final String AXIS = "risk_weight";
	/** At 0 and 1 one of the two figures does not count, and a tie in the other could give a plan that is beaten. */
	static final double LEAST_WEIGHT = 0.001;
	private static final MathContext WEIGHT_DIGITS = new MathContext(3);
	private static final double NOISE = 1e-7;

	/**
	 * One trade-off.
	 *
	 * @param runs all that gave it, in the order in which they are listed
	 */
	public record Point(List<Experiment.Run> runs) {
		/** Its figures. */
		public RunTotals totals() {
			return runs.get(0).totals();
		}
	}

	/** Takes runs that differ only in their risk weight. Those with no plan, or no profit, are left out. */
	public static Frontier of(List<Experiment.Run> runs) {
		List<Experiment.Run> planned = runs.stream().filter(run -> Double.isFinite(mean(run))).toList();
		double noise = NOISE * planned.stream().mapToDouble(run -> Math.max(Math.abs(mean(run)), Math.abs(tail(run))))
				.max().orElse(0);
		List<Point> points = new ArrayList<>();
		List<Experiment.Run> left = new ArrayList<>(planned);
		while (!left.isEmpty()) {
			double highest = left.stream().mapToDouble(Frontier::mean).max().orElseThrow();
			List<Experiment.Run> richest = left.stream().filter(run -> mean(run) >= highest - noise).toList();
			double safest = richest.stream().mapToDouble(Frontier::tail).max().orElseThrow();
			points.add(new Point(richest.stream().filter(run -> tail(run) >= safest - noise).toList()));
			left.removeIf(run -> tail(run) <= safest + noise);
		}
		return new Frontier(List.copyOf(points));
	}

	/** Whether a run is at one of the points. */
	public boolean has(Experiment.Run run) {
		return points.stream().anyMatch(point -> point.runs.contains(run));
	}

	/**
	 * For each two neighbours, from the farthest apart, the weight at which they do equally well. If any plan lies
	 * above the line between them, a solve with that weight finds it.
	 */
	List<String> weightsBetween() {
		return IntStream.range(1, points.size())
				.mapToObj(i -> new Step(mean(first(i - 1)) - mean(first(i)), tail(first(i)) - tail(first(i - 1))))
				.sorted(Comparator.comparingDouble(step -> -step.profitLost * step.cvarGained)).map(Step::weight)
				.distinct().toList();
	}

	private record Step(double profitLost, double cvarGained) {
		String weight() {
			double tie = Math.min(1 - LEAST_WEIGHT, Math.max(LEAST_WEIGHT, profitLost / (profitLost + cvarGained)));
			return Numbers.text(BigDecimal.valueOf(tie).round(WEIGHT_DIGITS).doubleValue());
		}
	}

	private Experiment.Run first(int point) {
		return points.get(point).runs.get(0);
	}

	private static double mean(Experiment.Run run) {
		return run.totals().risk().expectedProfit();
	}

	private static double tail(Experiment.Run run) {
		return run.totals().risk().conditionalValueAtRisk();
	}
}
