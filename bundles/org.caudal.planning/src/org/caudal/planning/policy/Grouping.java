package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.statistics.Sample;

/**
 * Caudal's own states. In each stage the scenarios are ranked by an index of scarcity, and cut into groups of equal
 * probability. The index adds up the stage's signals, each by how much it says about the stages that follow.
 */
final class Grouping {
	/** With fewer scenarios than this in a state, a policy learns their futures by heart. */
	private static final int SCENARIOS_PER_STATE = 6;
	private static final int MOST_CHOSEN = 5;
	private static final int LONGEST_LAG = 24;
	/** A signal persists if its correlation is this many standard errors above 0. */
	private static final double SIGNIFICANT = 2;

	private final Study study;
	private final int stages;
	private final int count;
	private final int[] seen;
	private final double[] weights;
	private final long independent;
	/** By signal, stage and scenario: how many standard deviations it is from the mean of those that are seen. */
	private final double[][][] anomalies;

	Grouping(Study study, List<Span> spans, List<Scenario> scenarios, int[] seen) {
		this.study = study;
		this.seen = seen;
		stages = spans.size();
		count = scenarios.size();
		double total = Arrays.stream(seen).mapToDouble(k -> scenarios.get(k).probability()).sum();
		weights = Arrays.stream(seen).mapToDouble(k -> scenarios.get(k).probability() / total).toArray();
		independent = Arrays.stream(seen).mapToObj(k -> scenarios.get(k).origin()).distinct().count();
		Cascade cascade = new Cascade(study);
		anomalies = Stream.of(Signal.values()).map(signal -> spans.stream()
				.map(span -> standardised(
						scenarios.stream().mapToDouble(each -> signal.of(each, span, study, cascade)).toArray()))
				.toArray(double[][]::new)).toArray(double[][][]::new);
	}

	private Sample sample(double[] byScenario) {
		return Sample.weighted(Arrays.stream(seen).mapToDouble(k -> byScenario[k]).toArray(), weights);
	}

	private double[] standardised(double[] values) {
		Sample sample = sample(values);
		double mean = sample.mean();
		double deviation = sample.deviation();
		return Arrays.stream(values).map(value -> sample.isConstant() ? 0 : (value - mean) / deviation).toArray();
	}

	/** The mean correlation of a signal with itself some stages later. */
	private double correlation(double[][] signal, int lag) {
		return IntStream.range(lag, stages)
				.mapToDouble(t -> IntStream.range(0, seen.length)
						.mapToDouble(i -> weights[i] * signal[t][seen[i]] * signal[t - lag][seen[i]]).sum())
				.average().orElse(0);
	}

	States states() {
		double[] persistence = Stream.of(anomalies).mapToDouble(signal -> correlation(signal, 1)).toArray();
		double noise = SIGNIFICANT / Math.sqrt((double) independent * Math.max(1, stages - 1));
		boolean persists = Arrays.stream(persistence).anyMatch(each -> each > noise);
		int groups = study.getSettings().isSetStates() ? study.getSettings().getStates()
				: persists ? (int) Math.max(1, Math.min(MOST_CHOSEN, independent / SCENARIOS_PER_STATE)) : 1;
		double[] says = IntStream.range(0, anomalies.length)
				.mapToDouble(i -> !persists ? 1 : persistence[i] > noise ? reach(anomalies[i]) : 0).toArray();
		States states = new States(new ArrayList<>(), new ArrayList<>());
		for (int stage = 0; stage < stages - 1; stage++) {
			int t = stage;
			cut(IntStream.range(0, count)
					.mapToDouble(
							k -> IntStream.range(0, says.length).mapToDouble(i -> says[i] * anomalies[i][t][k]).sum())
					.toArray(), groups, states);
		}
		return states;
	}

	/** What an anomaly adds up to over the stages that follow, for as long as it lasts. */
	private double reach(double[][] signal) {
		return IntStream.range(1, Math.min(stages, LONGEST_LAG + 1)).mapToDouble(lag -> correlation(signal, lag))
				.takeWhile(each -> each > 0).sum();
	}

	/** Scenarios with the same index stay together, so there may be fewer groups than were asked for. */
	private void cut(double[] exact, int groups, States states) {
		// Indices that differ by rounding alone have no number between them.
		double[] index = Arrays.stream(exact).map(value -> Math.rint(value * 1e9) / 1e9 + 0.0).toArray();
		Sample sample = sample(index);
		double[] edges = IntStream.range(1, groups).mapToDouble(i -> sample.quantile((double) i / groups)).distinct()
				.filter(edge -> edge < sample.max())
				.map(edge -> edge + (Arrays.stream(seen).mapToDouble(k -> index[k]).filter(value -> value > edge).min()
						.orElseThrow() - edge) / 2)
				.toArray();
		states.ofScenario().add(
				Arrays.stream(index).mapToInt(value -> (int) Arrays.stream(edges).filter(edge -> edge < value).count())
						.toArray());
		states.names().add(IntStream.rangeClosed(0, edges.length).mapToObj(i -> name(i, edges.length + 1)).toList());
	}

	/** Scripts give these to {@code --state}, so they are the same in every language. */
	private static String name(int index, int count) {
		return switch (count) {
		case 1 -> "all";
		case 2 -> List.of("plentiful", "scarce").get(index);
		case 3 -> List.of("plentiful", "normal", "scarce").get(index);
		default -> "scarcity " + (index + 1);
		};
	}
}
