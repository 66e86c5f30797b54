package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

import org.caudal.model.StateRow;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;

/**
 * The state in which each scenario ends each stage but the last.
 *
 * @param names by stage, the names of its states
 * @param ofScenario by stage, the state of every scenario: those that made the states, and those that were left out
 */
record States(List<List<String>> names, List<int[]> ofScenario) {
	/** The study's own table, or else Caudal's grouping. Only the scenarios that are seen shape them. */
	static States of(Study study, List<Span> spans, List<Scenario> scenarios, int[] seen) {
		if (study.getStates().isEmpty() || scenarios.size() == 1) {
			return new Grouping(study, spans, scenarios, seen).states();
		}
		Map<String, StateRow> rows = new HashMap<>();
		study.getStates().forEach(row -> rows.put(Names.key(row.getScenario()), row));
		return byLabel(spans.size(), scenarios, seen,
				(stage, k) -> rows.get(Names.key(scenarios.get(k).origin())).getLabels().get(spans.get(stage).last()));
	}

	/** One state for all. */
	static States single(int stages, int scenarios) {
		return new States(Collections.nCopies(stages - 1, List.of("")),
				Collections.nCopies(stages - 1, new int[scenarios]));
	}

	/** Those of a policy. */
	static States of(Policy policy, List<Scenario> scenarios) {
		List<Stage> stages = policy.stages().subList(0, policy.stages().size() - 1);
		return new States(
				stages.stream().map(stage -> stage.states().stream().map(Stage.State::name).toList()).toList(),
				stages.stream().map(stage -> {
					Map<String, Integer> indices = new HashMap<>();
					IntStream.range(0, stage.states().size()).forEach(
							state -> stage.states().get(state).scenarios().forEach(name -> indices.put(name, state)));
					return scenarios.stream().mapToInt(scenario -> indices.get(scenario.name())).toArray();
				}).toList());
	}

	/** A label that none of the seen scenarios has counts as their likeliest. */
	private static States byLabel(int stages, List<Scenario> scenarios, int[] seen,
			BiFunction<Integer, Integer, String> label) {
		States states = new States(new ArrayList<>(), new ArrayList<>());
		IntStream.range(0, stages - 1).forEach(stage -> {
			Map<String, String> spellings = new TreeMap<>();
			Map<String, Double> weights = new TreeMap<>();
			for (int k : seen) {
				spellings.putIfAbsent(Names.key(label.apply(stage, k)), label.apply(stage, k).strip());
				weights.merge(Names.key(label.apply(stage, k)), scenarios.get(k).probability(), Double::sum);
			}
			List<String> keys = List.copyOf(spellings.keySet());
			int likeliest = keys.indexOf(Collections.max(keys, Comparator.comparing(weights::get)));
			states.names.add(List.copyOf(spellings.values()));
			states.ofScenario
					.add(IntStream.range(0, scenarios.size()).map(k -> keys.indexOf(Names.key(label.apply(stage, k))))
							.map(i -> i < 0 ? likeliest : i).toArray());
		});
		return states;
	}

	/** A scenario's state at the end of a stage; 0 before the first and after the last. */
	int at(int stage, int scenario) {
		return stage < 0 || stage == names.size() ? 0 : ofScenario.get(stage)[scenario];
	}

	/** The number of states at the end of a stage. */
	int count(int stage) {
		return stage < 0 ? 1 : names.get(stage).size();
	}
}
