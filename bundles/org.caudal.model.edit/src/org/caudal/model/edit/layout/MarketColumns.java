package org.caudal.model.edit.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.caudal.model.Element;
import org.caudal.model.Facility;
import org.caudal.model.Fuel;
import org.caudal.model.Market;
import org.caudal.model.edit.Link;
import org.caudal.model.edit.LinkKind;

/**
 * Folds a large plant network as a one-line diagram is drawn: each market above columns of its fuels, its plants, and
 * its lines and contracts, with room between the columns for the links.
 */
final class MarketColumns {
	static final int ROW = Places.HEIGHT + Places.GRID;
	static final int GUTTER = 3 * Places.GRID;

	/** Before a column whose links have figures written on them. */
	private static final int WIDE_GUTTER = Routes.LABEL_ROOM + 4 * Places.GRID;
	private static final int HEADROOM = Places.HEIGHT + 4 * Places.GRID;

	/** What belongs to each market, and last what belongs to none. */
	private final Map<Optional<Element>, List<Element>> members = new LinkedHashMap<>();
	private final Set<Element> labelled;

	/** The sorts of card, each of which begins a column. */
	private enum Sort {
		FUEL,
		PLANT,
		TRADE;

		static Sort of(Element card) {
			return card instanceof Fuel ? FUEL : card instanceof Facility ? PLANT : TRADE;
		}
	}

	MarketColumns(List<Element> cards, List<Link> links, List<Link> labelledLinks) {
		labelled = labelledLinks.stream().map(Link::owner).collect(Collectors.toSet());
		Map<Element, Element> markets = new HashMap<>();
		links.stream().filter(link -> link.referent() instanceof Market)
				.forEach(link -> markets.putIfAbsent(link.owner(), link.referent()));
		Map<Element, Integer> firstFuels = new HashMap<>();
		links.stream().filter(link -> link.kind() == LinkKind.BURN).forEach(link -> {
			markets.putIfAbsent(link.referent(), markets.get(link.owner()));
			firstFuels.putIfAbsent(link.owner(), cards.indexOf(link.referent()));
		});
		cards.stream().filter(Market.class::isInstance)
				.forEach(market -> members.put(Optional.of(market), new ArrayList<>()));
		// Plants that burn the same fuel stand together, so that few fuels pass between any two columns.
		cards.stream().filter(card -> !(card instanceof Market))
				.sorted(Comparator.comparing(Sort::of)
						.thenComparing(card -> firstFuels.getOrDefault(card, Integer.MAX_VALUE)))
				.forEach(card -> members
						.computeIfAbsent(Optional.ofNullable(markets.get(card)), none -> new ArrayList<>()).add(card));
	}

	Block fold() {
		return Block.best(members.values().stream().mapToInt(List::size).max().orElse(0),
				rows -> Block.packed(members.keySet().stream().map(market -> block(market, rows)).toList(),
						WIDE_GUTTER + GUTTER, HEADROOM));
	}

	private Block block(Optional<Element> market, int rows) {
		Map<Element, Position> corners = new LinkedHashMap<>();
		int x = 0;
		for (List<Element> column : columns(members.get(market), rows)) {
			if (!corners.isEmpty()) {
				x += Places.WIDTH + (column.stream().anyMatch(labelled::contains) ? WIDE_GUTTER : GUTTER);
			}
			for (int row = 0; row < column.size(); row++) {
				corners.put(column.get(row), new Position(x, HEADROOM + row * ROW));
			}
		}
		// At the left, where the view of a diagram that does not fit begins.
		market.ifPresent(card -> corners.put(card, new Position(0, 0)));
		return new Block(corners);
	}

	private static List<List<Element>> columns(List<Element> cards, int rows) {
		List<List<Element>> columns = new ArrayList<>();
		List<Element> column = List.of();
		for (Element card : cards) {
			if (column.isEmpty() || column.size() == rows || Sort.of(column.get(0)) != Sort.of(card)) {
				column = new ArrayList<>();
				columns.add(column);
			}
			column.add(card);
		}
		return columns;
	}
}
