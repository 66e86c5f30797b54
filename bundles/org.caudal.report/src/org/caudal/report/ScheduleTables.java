package org.caudal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;

/** A schedule as tables for people, without what is 0 throughout. */
public record ScheduleTables(Study study, Schedule schedule) {
	private static final int ELEMENTS_PER_TABLE = 10;

	/** The markets, and then each series that asks for a table of its own. */
	public List<Table> all() {
		return Stream
				.concat(Stream.of(markets()),
						listed(Quantity.Listing.ALWAYS, Quantity.Listing.UNLESS_ZERO).map(this::table))
				.flatMap(table -> table.split(ELEMENTS_PER_TABLE).stream()).toList();
	}

	private static Stream<Quantity> listed(Quantity.Listing... listings) {
		return Arrays.stream(Quantity.values()).filter(quantity -> List.of(listings).contains(quantity.listing()));
	}

	private Table markets() {
		Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
		for (Market market : study.getMarkets()) {
			listed(Quantity.Listing.WITH_MARKETS)
					.filter(quantity -> schedule.all(quantity).containsKey(market.getName()))
					.forEach(quantity -> columns.put(
							Messages.text("text.ofMarket", market.getName(),
									StringUtils.uncapitalize(quantity.label())),
							t -> Figures.of(quantity, schedule.get(quantity, market).get(t))));
		}
		return Table.byPeriod(Messages.text("text.markets"), study, columns.keySet(),
				(name, t) -> columns.get(name).apply(t));
	}

	private Table table(Quantity quantity) {
		Map<String, Numbers> states = quantity == Quantity.OUTPUT_MW ? schedule.all(Quantity.ON) : Map.of();
		Map<String, Numbers> values = new LinkedHashMap<>(schedule.all(quantity));
		values.values().removeIf(row -> quantity.listing() == Quantity.Listing.UNLESS_ZERO
				&& row.stream().allMatch(value -> value == 0));
		return Table.byPeriod(quantity.title(), study, values.keySet(),
				(name, t) -> states.containsKey(name) && states.get(name).get(t) == 0 ? Figures.of(Quantity.ON, 0)
						: Figures.of(quantity, values.get(name).get(t)));
	}
}
