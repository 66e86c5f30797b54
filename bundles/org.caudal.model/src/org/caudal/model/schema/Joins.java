package org.caudal.model.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tables with the same scenario names and probabilities are joined: their scenarios of one name happen together. */
public final class Joins {
	/** So that 0.333333 is a third. */
	private static final double RELATIVE_TOLERANCE = 1e-5;

	private Joins() {
	}

	/**
	 * For each scenario of one table, the index of the scenario of another that goes with it; empty unless they are
	 * joined. A table with one scenario is certain, and goes with any. Each table's weights must add up to 1.
	 */
	public static Optional<int[]> indices(List<String> names, double[] weights, List<String> otherNames,
			double[] otherWeights) {
		if (otherNames.size() == 1) {
			return Optional.of(new int[names.size()]);
		} else if (otherNames.size() != names.size()) {
			return Optional.empty();
		}
		Map<String, Integer> positions = new HashMap<>();
		otherNames.forEach(name -> positions.put(Names.key(name), positions.size()));
		int[] indices = names.stream().mapToInt(name -> positions.getOrDefault(Names.key(name), -1)).toArray();
		return Optional.of(indices).filter(any -> IntStream.range(0, indices.length).allMatch(k -> indices[k] >= 0
				&& Math.abs(weights[k] - otherWeights[indices[k]]) <= RELATIVE_TOLERANCE * weights[k]));
	}
}
