package org.caudal.model.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The scenarios of one table, without their values. Tables with the same names and probabilities are joined: their
 * scenarios of one name happen together.
 *
 * @param names the names, in order
 * @param weights their probabilities, which add up to 1
 */
public record ScenarioNames(List<String> names, double[] weights) {
	/** So that 0.333333 is a third. */
	private static final double RELATIVE_TOLERANCE = 1e-5;

	/** Those of some rows. */
	public static ScenarioNames of(List<ScenarioEntry> entries) {
		List<ScenarioEntry> firsts = ScenarioEntry.byScenario(entries).stream().map(rows -> rows.get(0)).toList();
		double total = firsts.stream().mapToDouble(ScenarioEntry::weight).sum();
		return new ScenarioNames(firsts.stream().map(ScenarioEntry::scenario).toList(),
				firsts.stream().mapToDouble(entry -> entry.weight() / total).toArray());
	}

	/** The number of scenarios. */
	public int count() {
		return names.size();
	}

	/**
	 * For each scenario of another table, the index of the one here that goes with it; empty unless they are joined. A
	 * table with one scenario is certain, and goes with any.
	 */
	public Optional<int[]> indicesFor(ScenarioNames other) {
		if (count() == 1) {
			return Optional.of(new int[other.count()]);
		} else if (count() != other.count()) {
			return Optional.empty();
		}
		Map<String, Integer> positions = new HashMap<>();
		names.forEach(name -> positions.put(Names.key(name), positions.size()));
		int[] indices = other.names.stream().mapToInt(name -> positions.getOrDefault(Names.key(name), -1)).toArray();
		return Optional.of(indices).filter(any -> IntStream.range(0, indices.length).allMatch(k -> indices[k] >= 0
				&& Math.abs(other.weights[k] - weights[indices[k]]) <= RELATIVE_TOLERANCE * other.weights[k]));
	}
}
