package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Numbers;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.statistics.Sample;

/** The spread of each quantity over paths. Means are over all; quantiles are over as many as fit a fixed memory. */
final class BandTally {
	private static final int MOST_VALUES = 6_000_000;
	private static final int MOST_PATHS = 2000;
	private static final int FEWEST_PATHS = 40;
	private static final double[] SHARES = { 0.05, 0.25, 0.5, 0.75, 0.95 };

	private final boolean exact;
	private final int periods;
	private final List<Series> series = new ArrayList<>();
	private final List<double[]> kept = new ArrayList<>();
	private final List<Double> weights = new ArrayList<>();
	private double[] sums;
	private double total;

	private record Series(Quantity quantity, String name) {
	}

	/** The paths of an exact simulation have weights of their own, and are all kept. */
	BandTally(int periods, boolean exact) {
		this.periods = periods;
		this.exact = exact;
	}

	void add(Schedule schedule, double weight) {
		if (sums == null) {
			Stream.of(Quantity.values()).filter(quantity -> quantity != Quantity.ON && quantity != Quantity.SIGNED)
					.forEach(quantity -> schedule.all(quantity).keySet()
							.forEach(name -> series.add(new Series(quantity, name))));
			sums = new double[series.size() * periods];
		}
		double[] values = new double[sums.length];
		for (int s = 0; s < series.size(); s++) {
			Numbers row = schedule.all(series.get(s).quantity).get(series.get(s).name);
			for (int t = 0; t < periods; t++) {
				values[s * periods + t] = row.get(t);
				sums[s * periods + t] += weight * row.get(t);
			}
		}
		total += weight;
		if (exact || kept.size() < Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, MOST_VALUES / (1 + sums.length)))) {
			kept.add(values);
			weights.add(weight);
		}
	}

	Bands bands() {
		double[] keptWeights = weights.stream().mapToDouble(Double::doubleValue).toArray();
		double[][] quantiles = IntStream.range(0, sums.length).mapToObj(j -> {
			double[] values = kept.stream().mapToDouble(path -> path[j]).toArray();
			Sample sample = exact ? Sample.weighted(values, keptWeights) : Sample.of(values);
			return Arrays.stream(SHARES).map(sample::quantile).toArray();
		}).toArray(double[][]::new);
		return new Bands(schedule(j -> sums[j] / total), schedule(j -> quantiles[j][0]), schedule(j -> quantiles[j][1]),
				schedule(j -> quantiles[j][2]), schedule(j -> quantiles[j][3]), schedule(j -> quantiles[j][4]));
	}

	private Schedule schedule(IntToDoubleFunction value) {
		Map<Quantity, Map<String, Numbers>> values = new EnumMap<>(Quantity.class);
		IntStream.range(0, series.size())
				.forEach(s -> values.computeIfAbsent(series.get(s).quantity, any -> new LinkedHashMap<>())
						.put(series.get(s).name, Numbers.generate(periods, t -> value.applyAsDouble(s * periods + t))));
		return new Schedule(values);
	}
}
