package org.caudal.planning.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioEntry;

/** One table of scenarios, as the checker reads it. */
final class Outcomes {
	private final Map<String, Integer> indices = new HashMap<>();
	private final List<String> names = new ArrayList<>();
	private final List<Double> weights = new ArrayList<>();
	private final Map<Element, List<Numbers>> rows = new HashMap<>();
	private final Map<Outcomes, Optional<int[]>> partners = new HashMap<>();
	private final IntToDoubleFunction factor;
	private double totalWeight;

	private Outcomes(IntToDoubleFunction factor) {
		this.factor = factor;
	}

	/** Takes the rows, and what to multiply each period's values by. */
	static Outcomes of(List<ScenarioEntry> table, IntToDoubleFunction factor) {
		Outcomes outcomes = new Outcomes(factor);
		table.forEach(row -> outcomes.add(row.scenario(), row.weight(), row.subject(), row.values()));
		return outcomes;
	}

	private void add(String scenario, double weight, Element element, Numbers values) {
		int index = indices.computeIfAbsent(Names.key(scenario), any -> names.size());
		if (index == names.size()) {
			names.add(scenario);
			weights.add(weight);
			totalWeight += weight;
		}
		List<Numbers> own = rows.computeIfAbsent(element, any -> new ArrayList<>());
		while (own.size() <= index) {
			own.add(Numbers.NONE);
		}
		own.set(index, values);
	}

	/** The one scenario that takes each period from one of these, given by the key of its name. */
	Outcomes along(List<String> scenarioByPeriod) {
		Outcomes path = new Outcomes(factor);
		rows.forEach((element, byScenario) -> path.add("", 1, element, Numbers.generate(scenarioByPeriod.size(),
				t -> byScenario.get(count() == 1 ? 0 : indices.get(scenarioByPeriod.get(t))).get(t))));
		return path;
	}

	int count() {
		return names.size();
	}

	String name(int scenario) {
		return names.get(scenario);
	}

	double probability(int scenario) {
		return weights.get(scenario) / totalWeight;
	}

	boolean has(Element element) {
		return rows.containsKey(element);
	}

	double value(int scenario, Element element, int period) {
		return rows.get(element).get(scenario).get(period) * factor.applyAsDouble(period);
	}

	double mean(IntToDoubleFunction byScenario) {
		return IntStream.range(0, count()).mapToDouble(k -> probability(k) * byScenario.applyAsDouble(k)).sum();
	}

	/** A function of this table's scenarios as one of another's: by name if they are joined, and else its mean. */
	IntToDoubleFunction seenFrom(Outcomes other, IntToDoubleFunction byScenario) {
		Optional<int[]> same = partners.computeIfAbsent(other, this::sameScenarios);
		if (same.isPresent()) {
			return k -> byScenario.applyAsDouble(same.get()[k]);
		}
		double mean = mean(byScenario);
		return k -> mean;
	}

	boolean isJoinedTo(Outcomes other) {
		return partners.computeIfAbsent(other, this::sameScenarios).isPresent();
	}

	private Optional<int[]> sameScenarios(Outcomes other) {
		if (count() == 1 && other.count() > 0) {
			return Optional.of(new int[other.count()]);
		} else if (!indices.keySet().equals(other.indices.keySet())) {
			return Optional.empty();
		}
		int[] same = other.names.stream().mapToInt(name -> indices.get(Names.key(name))).toArray();
		return Optional.of(same).filter(any -> IntStream.range(0, same.length)
				.allMatch(k -> Math.abs(probability(same[k]) - other.probability(k)) <= 1e-5 * other.probability(k)));
	}
}
