package org.caudal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** A result as tables: a summary, each series, and the profit in parts. Their names are those of the JSON. */
public final class ResultTables {
	/** The name of the table of single figures. */
	public static final String SUMMARY = "summary";
	/** Its header. */
	public static final List<String> SUMMARY_HEADER = List.of("figure", "value");
	private static final String PROFITS = "profit_by_scenario";

	private ResultTables() {
	}

	/** The name of every table that a plan can have. */
	public static Stream<String> names() {
		return Stream.of(Stream.of(SUMMARY, PROFITS), BreakdownData.NAMES.stream(),
				Arrays.stream(Quantity.values()).map(Quantity::id)).flatMap(names -> names);
	}

	/** The tables that have something in them. */
	public static List<OutputTable> of(Result result) {
		List<OutputTable> tables = new ArrayList<>(List.of(summary(result)));
		result.plan().ifPresent(plan -> {
			Arrays.stream(Quantity.values()).filter(quantity -> !plan.schedule().all(quantity).isEmpty())
					.forEach(quantity -> tables.add(series(result.study(), quantity, plan.schedule().all(quantity))));
			tables.addAll(BreakdownData.tables(new Breakdown(result.study(), plan)));
			if (!plan.profits().isEmpty()) {
				tables.add(profits(plan, !result.study().getContracts().isEmpty()));
			}
		});
		return tables;
	}

	private static OutputTable profits(Plan plan, boolean hasContracts) {
		int columns = hasContracts ? 4 : 3;
		return new OutputTable(PROFITS,
				List.of("scenario", "probability", "profit", "profit_without_contracts").subList(0, columns),
				plan.profits().stream()
						.map(each -> List.of(Cell.of(each.scenario()), Cell.of(each.probability()),
								Cell.of(each.profit()), Cell.of(each.withoutContracts().profit())).subList(0, columns))
						.toList());
	}

	/** What to call one of the tables on screen. */
	public static String title(OutputTable table) {
		return quantity(table).map(Quantity::title).orElseGet(() -> Messages.text("table." + table.name()));
	}

	/** The series that a table holds, if it holds one. */
	public static Optional<Quantity> quantity(OutputTable table) {
		return Arrays.stream(Quantity.values()).filter(quantity -> quantity.id().equals(table.name())).findFirst();
	}

	private static OutputTable series(Study study, Quantity quantity, Map<String, Numbers> values) {
		if (quantity.listing() != Quantity.Listing.ONE_NUMBER) {
			return byPeriod(study, quantity.id(), values);
		}
		return new OutputTable(quantity.id(), List.of("name", quantity.id()), values.entrySet().stream()
				.map(row -> List.of(Cell.of(row.getKey()), Cell.of(row.getValue().get(0)))).toList());
	}

	private static OutputTable summary(Result result) {
		JsonObject json = ResultJson.of(result);
		json.remove("periods");
		names().forEach(json::remove);
		return summary(json);
	}

	/** The figures of a JSON object, one in each row. */
	public static OutputTable summary(JsonObject json) {
		List<List<Cell>> rows = new ArrayList<>();
		json.asMap().forEach((name, value) -> flatten(name, value, rows));
		return new OutputTable(SUMMARY, SUMMARY_HEADER, rows);
	}

	private static void flatten(String name, JsonElement value, List<List<Cell>> rows) {
		if (value instanceof JsonObject object) {
			object.asMap().forEach((field, part) -> flatten(name + "." + field, part, rows));
		} else if (value instanceof JsonArray array) {
			array.forEach(item -> flatten(name, item, rows));
		} else if (value instanceof JsonPrimitive primitive) {
			rows.add(List.of(Cell.of(name),
					primitive.isNumber() ? Cell.of(primitive.getAsDouble()) : Cell.of(primitive.getAsString())));
		}
	}

	/** A column for each name and a row for each period. */
	public static OutputTable byPeriod(Study study, String name, Map<String, Numbers> values) {
		List<Period> periods = study.getPeriods();
		return new OutputTable(
				name, Stream.concat(Stream.of("period"),
						values.keySet().stream()).toList(),
				IntStream.range(0, periods.size())
						.mapToObj(t -> Stream.concat(Stream.of(Cell.of(periods.get(t).getName())),
								values.values().stream().map(row -> Cell.of(row.get(t)))).toList())
						.toList());
	}
}
