package org.caudal.io.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.schema.DateOrder;
import org.caudal.model.schema.DateText;
import org.caudal.model.schema.Names;
import org.caudal.model.schema.Timestamps;

/**
 * Matches labels to periods, even where a spreadsheet has rewritten some of them: 2013-07 as jul-13 or 1/07/2013, 06:00
 * as 6:00:00, 01 as 1. Dates are read in whichever order matches most of the labels.
 */
public final class PeriodLabels {
	private final Map<String, Integer> byKey = new HashMap<>();
	private final Set<String> doubtful = new HashSet<>();

	/** Takes the periods' own labels, those to be matched, and the order to prefer where two match as many. */
	public PeriodLabels(List<String> own, List<String> used, Optional<DateOrder> hint) {
		IntStream.range(0, own.size()).forEach(t -> byKey.putIfAbsent(Names.key(own.get(t)), t));
		List<String> unknown = used.stream().filter(label -> find(label).isEmpty()).toList();
		if (unknown.isEmpty()) {
			return;
		}
		List<Map<String, Integer>> readings = new ArrayList<>();
		for (DateOrder ownOrder : DateOrder.values()) {
			for (DateOrder usedOrder : DateOrder.values()) {
				readings.add(match(own, ownOrder, unknown, usedOrder));
			}
		}
		int most = readings.stream().mapToInt(Map::size).max().orElseThrow();
		hint.map(order -> match(own, order, unknown, order)).filter(reading -> reading.size() == most)
				.ifPresent(reading -> readings.retainAll(List.of(reading)));
		List<Map<String, Integer>> best = readings.stream().filter(reading -> reading.size() == most).distinct()
				.toList();
		if (best.size() == 1) {
			byKey.putAll(best.get(0));
		} else {
			best.forEach(reading -> doubtful.addAll(reading.keySet()));
		}
	}

	/** The index of the period that a label names. */
	public Optional<Integer> find(String label) {
		return Optional.ofNullable(byKey.get(Names.key(label)));
	}

	/** Whether a label names one period or another, according to the order of day and month. */
	public boolean isAmbiguous(String label) {
		return doubtful.contains(Names.key(label));
	}

	private static Map<String, Integer> match(List<String> own, DateOrder ownOrder, List<String> used,
			DateOrder usedOrder) {
		Map<String, List<Integer>> periods = IntStream.range(0, own.size()).boxed()
				.collect(Collectors.groupingBy(t -> meaning(own.get(t), ownOrder)));
		Map<String, Integer> matches = new HashMap<>();
		for (String label : used) {
			List<Integer> candidates = periods.getOrDefault(meaning(label, usedOrder), List.of());
			if (candidates.size() == 1) {
				matches.put(Names.key(label), candidates.get(0));
			}
		}
		return matches;
	}

	private static String meaning(String label, DateOrder order) {
		OptionalInt time = DateText.secondOfDay(label);
		return order.read(label).map(Timestamps::text).orElse(
				time.isPresent() ? time.getAsInt() + " s" : Names.key(label).replaceFirst("^0*(\\d+)([.,]0)?$", "$1"));
	}
}
