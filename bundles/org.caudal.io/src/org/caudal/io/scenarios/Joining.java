package org.caudal.io.scenarios;

import static org.caudal.model.CaudalPackage.Literals.STUDY__INFLOWS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Limits;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.ValueException;
import org.caudal.statistics.Pairing;
import org.eclipse.emf.ecore.EReference;

/**
 * A request to join a study's tables as independent. Each keeps its own distribution exactly.
 *
 * @param count about how many scenarios to make, where there are more combinations than that
 * @param seed the same seed gives the same pairs
 */
public record Joining(int count, int seed) {
	/** Enough for chance to leave little dependence, and few enough to solve. */
	public static final int USUAL_COUNT = 1000;

	/** Takes a study whose tables have no errors, and only reads it. Empty if they are joined already. */
	public Optional<ScenarioSet> of(Study study) throws ValueException {
		List<JoinedTables> groups = JoinedTables.of(study);
		if (groups.size() < 2) {
			return Optional.empty();
		}
		long most = JoinedTables.mostScenarios(groups);
		if (count < 1 || count > Limits.SCENARIOS) {
			throw new ValueException(Messages.text("join.count", most));
		}
		Pairing pairing = Pairing.of(groups.stream().map(group -> group.names().weights()).toList(), count, seed);
		if (pairing.outcomes().size() > most) {
			throw new ValueException(Messages.text("join.large", pairing.outcomes().size(), most));
		}
		List<String> names = names(groups, pairing);
		Map<EReference, ScenarioTable> tables = new LinkedHashMap<>();
		for (int g = 0; g < groups.size(); g++) {
			int[] picks = picks(pairing, g);
			groups.get(g).tables().forEach((table, own) -> tables.put(table,
					new ScenarioTable(own.elements(), names, own.only(picks).values(), pairing.weights())));
		}
		return Optional.of(new ScenarioSet(tables, states(study, groups, pairing, names), List.of(),
				Messages.text(pairing.complete() ? "join.complete" : "join.random", names.size(), seed),
				List.of(JoinedTables.independence(groups), Messages.text("join.repeats"))));
	}

	private static int[] picks(Pairing pairing, int group) {
		return pairing.outcomes().stream().mapToInt(outcome -> outcome[group]).toArray();
	}

	private static List<String> names(List<JoinedTables> groups, Pairing pairing) {
		Set<String> taken = new HashSet<>();
		List<String> names = new ArrayList<>();
		for (int[] outcome : pairing.outcomes()) {
			String parts = IntStream.range(0, outcome.length)
					.mapToObj(g -> groups.get(g).names().names().get(outcome[g])).collect(Collectors.joining(" + "));
			String name = parts;
			for (int copy = 2; !taken.add(Names.key(name)); copy++) {
				name = parts + " #" + copy;
			}
			names.add(name);
		}
		return names;
	}

	/** States go with the tables whose scenarios they name, and with the inflows if several fit. */
	private static Map<String, List<String>> states(Study study, List<JoinedTables> groups, Pairing pairing,
			List<String> names) {
		Map<String, List<String>> own = new HashMap<>();
		ScenarioSet.statesOf(study).forEach((name, labels) -> own.put(Names.key(name), labels));
		Optional<JoinedTables> owner = groups.stream()
				.filter(group -> group.names().names().stream().map(Names::key).allMatch(own::containsKey))
				.max(Comparator.comparing(group -> group.tables().containsKey(STUDY__INFLOWS)));
		if (owner.isEmpty()) {
			return ScenarioSet.statesOf(study);
		}
		int[] picks = picks(pairing, groups.indexOf(owner.get()));
		Map<String, List<String>> states = new LinkedHashMap<>();
		for (int k = 0; k < picks.length; k++) {
			states.put(names.get(k), own.get(Names.key(owner.get().names().names().get(picks[k]))));
		}
		return states;
	}
}
