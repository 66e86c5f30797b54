package org.caudal.optimization.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Scenarios;

/** The values of one component at which its marginal distribution function is at least α, from the highest down. */
public final class CutPoints {
	private final double[] values;
	private final int[][] scenariosAt;

	private CutPoints(double[] values, int[][] scenariosAt) {
		this.values = values;
		this.scenariosAt = scenariosAt;
	}

	/** The cut points of every component. */
	public static List<CutPoints> of(ChanceConstraint constraint) {
		return IntStream.range(0, constraint.components().size()).mapToObj(j -> of(constraint, j)).toList();
	}

	private static CutPoints of(ChanceConstraint constraint, int component) {
		Scenarios scenarios = constraint.scenarios();
		NavigableMap<Double, List<Integer>> byValue = new TreeMap<>();
		double[] asked = scenarios.marginal(component);
		double least = Arrays.stream(asked).min().orElseThrow();
		for (int k = 0; k < asked.length; k++) {
			if (asked[k] > least) {
				// Adding 0 makes -0.0 and 0.0 one key.
				byValue.computeIfAbsent(asked[k] + 0.0, value -> new ArrayList<>()).add(k);
			}
		}
		DoubleStream.Builder values = DoubleStream.builder();
		List<int[]> scenariosAt = new ArrayList<>();
		double weightAbove = 0;
		for (Map.Entry<Double, List<Integer>> tie : byValue.descendingMap().entrySet()) {
			if (weightAbove > constraint.allowedRisk()) {
				break;
			}
			values.add(tie.getKey());
			scenariosAt.add(tie.getValue().stream().mapToInt(Integer::intValue).toArray());
			weightAbove += tie.getValue().stream().mapToDouble(scenarios::weight).sum();
		}
		// Under outages nearly every scenario has the least value, so those are not boxed and sorted with the rest.
		if (weightAbove <= constraint.allowedRisk()) {
			values.add(least + 0.0);
			scenariosAt.add(IntStream.range(0, asked.length).filter(k -> asked[k] == least).toArray());
		}
		return new CutPoints(values.build().toArray(), scenariosAt.toArray(int[][]::new));
	}

	/** The number of cut points, at least 1. The last is the α-quantile. */
	public int count() {
		return values.length;
	}

	/** The cut point of a rank; rank 0 is the largest value. */
	public double value(int rank) {
		return values[rank];
	}

	/** The scenarios that are lost by stepping down from this rank to the next. */
	public int[] scenariosAt(int rank) {
		return scenariosAt[rank].clone();
	}
}
