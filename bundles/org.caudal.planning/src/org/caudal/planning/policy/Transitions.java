package org.caudal.planning.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.multistage.Chain;

/**
 * The Markov chain that some scenarios and their states make, and the scenarios that each of its branches stands for.
 */
final class Transitions {
	private final States states;
	private final Chain chain;
	/** By stage, state before it, and branch. */
	private final List<List<List<List<Integer>>>> members = new ArrayList<>();

	/** Takes the indices of the scenarios that the chain is made from. */
	Transitions(PolicyModel model, States states, int[] seen) {
		this.states = states;
		Cascade cascade = new Cascade(model.study());
		List<List<List<Chain.Branch>>> branches = new ArrayList<>();
		IntStream.range(0, model.spans().size()).forEach(stage -> {
			List<Integer> dryToWet = Arrays.stream(seen).boxed().sorted(byDryness(model, stage, cascade)).toList();
			members.add(IntStream.range(0, states.count(stage - 1))
					.mapToObj(before -> List.copyOf(dryToWet.stream().filter(k -> states.at(stage - 1, k) == before)
							.collect(Collectors.groupingBy(k -> List.of(model.outcome(stage, k), states.at(stage, k)),
									LinkedHashMap::new, Collectors.toList()))
							.values()))
					.toList());
			branches.add(members.get(stage).stream().map(all -> {
				double total = weight(model, all.stream().flatMap(List::stream).toList());
				return all.stream().map(some -> new Chain.Branch(model.outcome(stage, some.get(0)),
						states.at(stage, some.get(0)), weight(model, some) / total)).toList();
			}).toList());
		});
		chain = new Chain(branches);
	}

	private static Comparator<Integer> byDryness(PolicyModel model, int stage, Cascade cascade) {
		return Stream.of(Signal.values()).map(signal -> {
			double[] values = model.scenarios().stream()
					.mapToDouble(each -> -signal.of(each, model.spans().get(stage), model.study(), cascade)).toArray();
			return Comparator.<Integer>comparingDouble(k -> values[k]);
		}).reduce(Comparator::thenComparing).orElseThrow();
	}

	static double weight(PolicyModel model, List<Integer> scenarios) {
		return scenarios.stream().mapToDouble(k -> model.scenarios().get(k).probability()).sum();
	}

	Chain chain() {
		return chain;
	}

	States states() {
		return states;
	}

	/** For each outcome of the first stage, its scenarios. */
	List<List<Integer>> beginnings() {
		return members.get(0).get(0);
	}

	/**
	 * A way through the stages.
	 *
	 * @param scenarios the scenario of each stage
	 * @param weight its probability, or 1 if it was drawn
	 */
	record Path(int[] scenarios, double weight) {
	}

	Path draw(RandomGenerator random) {
		int[] scenarios = new int[members.size()];
		for (int stage = 0, state = 0; stage < scenarios.length; state = states.at(stage, scenarios[stage]), stage++) {
			scenarios[stage] = members.get(stage).get(state).get(chain.draw(stage, state, random)).get(0);
		}
		return new Path(scenarios, 1);
	}

	/** Every path of a small tree. Neighbours begin alike. */
	List<Path> all() {
		List<Path> paths = List.of(new Path(new int[0], 1));
		for (int stage = 0; stage < members.size(); stage++) {
			int t = stage;
			paths = paths.stream().flatMap(path -> {
				int state = t == 0 ? 0 : states.at(t - 1, path.scenarios[t - 1]);
				return IntStream.range(0, chain.after(t, state).size()).mapToObj(i -> {
					int[] longer = Arrays.copyOf(path.scenarios, t + 1);
					longer[t] = members.get(t).get(state).get(i).get(0);
					return new Path(longer, path.weight * chain.after(t, state).get(i).probability());
				});
			}).toList();
		}
		return paths;
	}
}
