package org.caudal.model.edit.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.caudal.model.Element;
import org.caudal.model.Reservoir;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkKind;

/**
 * Splits a basin into rivers that no link joins, and folds a large one into columns that are read as a newspaper's
 * are: each tributary whole, from its head down, before the reservoir that it flows into.
 */
final class Rivers {
	static final int ROW = Places.HEIGHT + 3 * Places.GRID;
	static final int COLUMN = Places.WIDTH + 9 * Places.GRID;

	private final List<Element> cards;
	private final Map<Element, List<Element>> neighbours = new HashMap<>();
	private final Map<Element, List<Element>> upstream = new HashMap<>();
	private final Set<Element> draining = new HashSet<>();

	Rivers(List<Element> cards, List<Link> links) {
		this.cards = cards;
		for (Element card : cards) {
			neighbours.put(card, new ArrayList<>());
			upstream.put(card, new ArrayList<>());
		}
		for (Link link : links) {
			neighbours.get(link.source()).add(link.target());
			neighbours.get(link.target()).add(link.source());
			if (link.kind().course() != LinkKind.Course.ASIDE) {
				upstream.get(link.later()).add(link.earlier());
				draining.add(link.earlier());
			}
		}
	}

	/** The cards of each river in the study's order, the largest river first. */
	List<List<Element>> all() {
		List<List<Element>> rivers = new ArrayList<>();
		Set<Element> seen = new HashSet<>();
		for (Element card : cards) {
			Set<Element> river = new HashSet<>(walk(card, neighbours, seen));
			if (!river.isEmpty()) {
				rivers.add(cards.stream().filter(river::contains).toList());
			}
		}
		rivers.sort(Comparator.comparing(river -> -river.size()));
		return rivers;
	}

	Block fold(List<Element> river) {
		List<Element> order = new ArrayList<>();
		Set<Element> seen = new HashSet<>();
		// From the mouths. The others follow in case pumps, or a mistake, have closed a circle.
		river.stream().sorted(Comparator.comparing(draining::contains))
				.forEach(card -> order.addAll(walk(card, upstream, seen)));
		return Block.best(order.size(), rows -> inColumns(order, rows));
	}

	/** A column ends before a reservoir if it can, so that a dam keeps its plants under it. */
	private static Block inColumns(List<Element> order, int rows) {
		Map<Element, Position> corners = new LinkedHashMap<>();
		int column = 0;
		int row = 0;
		for (Element card : order) {
			if (row >= (card instanceof Reservoir ? rows : rows + 2)) {
				column++;
				row = 0;
			}
			corners.put(card, new Position(column * COLUMN, row++ * ROW));
		}
		return new Block(corners);
	}

	/** The cards not yet seen that can be reached from one, each after all that it leads to. */
	private static List<Element> walk(Element start, Map<Element, List<Element>> next, Set<Element> seen) {
		List<Element> order = new ArrayList<>();
		Deque<Element> path = new ArrayDeque<>(seen.add(start) ? List.of(start) : List.of());
		while (!path.isEmpty()) {
			next.get(path.peek()).stream().filter(seen::add).findFirst().ifPresentOrElse(path::push,
					() -> order.add(path.pop()));
		}
		return order;
	}
}
