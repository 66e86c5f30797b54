package org.caudal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;

/** A schedule as tables for people, without what is 0 throughout. */
public record ScheduleTables(Study study, Schedule schedule) {
	private static final int ELEMENTS_PER_TABLE = 10;

	/** The markets, then the plants, the water and the marginal values. */
	public List<Table> all() {
		return Stream
				.concat(Stream.of(markets()),
						Stream.of(Quantity.OUTPUT_MW, Quantity.PUMPING_MW, Quantity.VOLUME_HM3, Quantity.SPILL_M3S,
								Quantity.MARGINAL_COST_PER_MWH, Quantity.MARGINAL_WATER_VALUE_PER_HM3).map(this::table))
				.flatMap(table -> table.split(ELEMENTS_PER_TABLE).stream()).toList();
	}

	private Table markets() {
		Map<String, Numbers> markets = new LinkedHashMap<>();
		schedule.all(Quantity.NET_MW).forEach((market, net) -> {
			Optional.ofNullable(schedule.all(Quantity.DEMAND_LEVELS_MW).get(market))
					.ifPresent(levels -> markets.put(Messages.text("text.level", market), levels));
			markets.put(Messages.text("text.net", market), net);
		});
		return Table.byPeriod(Messages.text("text.markets"), study, markets.keySet(),
				(name, t) -> Figures.of(Quantity.NET_MW, markets.get(name).get(t)));
	}

	private Table table(Quantity quantity) {
		Map<String, Numbers> states = quantity == Quantity.OUTPUT_MW ? schedule.all(Quantity.ON) : Map.of();
		Map<String, Numbers> values = new LinkedHashMap<>(schedule.all(quantity));
		values.values().removeIf(row -> quantity != Quantity.OUTPUT_MW && row.stream().allMatch(value -> value == 0));
		return Table.byPeriod(Figures.title(quantity), study, values.keySet(),
				(name, t) -> states.containsKey(name) && states.get(name).get(t) == 0 ? Figures.of(Quantity.ON, 0)
						: Figures.of(quantity, values.get(name).get(t)));
	}
}
