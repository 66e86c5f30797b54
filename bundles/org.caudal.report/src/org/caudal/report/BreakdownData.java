package org.caudal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.model.Element;
import org.caudal.model.schema.StudyTable;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.report.Breakdown.Part;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** A breakdown for scripts and spreadsheets: unrounded, with the names and the signs of the accounts. */
final class BreakdownData {
	static final String BY_PLANT = "profit_by_plant";
	static final String BY_PERIOD = "profit_by_period";
	static final String BY_CONTRACT = "profit_by_contract";
	static final List<String> NAMES = List.of(BY_PLANT, BY_PERIOD, BY_CONTRACT);
	private static final String ENERGY = "energy_gwh";
	private static final String TOTAL = "total";
	private static final List<Field> FIELDS = Stream.of(Stream.of(new Field(ENERGY, Part::energyGwh)),
			Arrays.stream(Account.values())
					.map(account -> new Field(account.id(), part -> part.amounts().get(account))),
			Stream.of(new Field("profit", Part::profit))).flatMap(fields -> fields).toList();

	private record Field(String name, ToDoubleFunction<Part> value) {
	}

	private BreakdownData() {
	}

	/** Adds its fields to a result's JSON; they are null or empty where there is no plan. */
	static void addTo(JsonObject json, Optional<Breakdown> breakdown) {
		json.add(ENERGY, Json.number(breakdown.map(each -> each.total(TOTAL).energyGwh()).orElse(Double.NaN)));
		json.add(BY_PLANT, breakdown.map(each -> objects(byPlant(each))).orElseGet(JsonArray::new));
		JsonObject byPeriod = new JsonObject();
		breakdown.map(Breakdown::byPeriod).ifPresent(parts -> FIELDS.forEach(field -> byPeriod.add(field.name,
				Json.array(parts, part -> Json.number(field.value.applyAsDouble(part))))));
		json.add(BY_PERIOD, byPeriod);
		json.add(BY_CONTRACT, breakdown.map(each -> objects(byContract(each))).orElseGet(JsonArray::new));
	}

	/** The tables by plant and by period, which end with the total; and that by contract, if there is any. */
	static List<OutputTable> tables(Breakdown breakdown) {
		Part total = breakdown.total(TOTAL);
		OutputTable plants = byPlant(breakdown);
		return Stream
				.of(new OutputTable(BY_PLANT, plants.header(),
						Stream.concat(plants.rows().stream(), Stream.of(row(total, TOTAL, ""))).toList()),
						new OutputTable(BY_PERIOD, header("period"),
								Stream.concat(breakdown.byPeriod().stream(), Stream.of(total))
										.map(part -> row(part, part.name())).toList()),
						byContract(breakdown))
				.filter(table -> !table.rows().isEmpty()).toList();
	}

	private static OutputTable byPlant(Breakdown breakdown) {
		return new OutputTable(BY_PLANT, header("name", "table"), breakdown.elements().stream()
				.map(element -> row(breakdown.of(element), element.getName(), tableOf(element))).toList());
	}

	private static String tableOf(Element element) {
		return StudyTable.all().stream().filter(table -> table.rowType() == element.eClass()).findFirst().orElseThrow()
				.name();
	}

	private static OutputTable byContract(Breakdown breakdown) {
		return new OutputTable(BY_CONTRACT, List.of("name", "kind", "side", "signed", ENERGY, "profit"),
				breakdown.study().getContracts().stream()
						.map(contract -> List.of(Cell.of(contract.getName()), Cell.of(contract.getKind().getLiteral()),
								Cell.of(contract.getSide().getLiteral()), Cell.of(breakdown.signed(contract)),
								Cell.of(breakdown.gwh(Quantity.CONTRACTED_MW, contract)),
								Cell.of(breakdown.of(contract).profit())))
						.toList());
	}

	private static List<String> header(String... first) {
		return Stream.concat(Stream.of(first), FIELDS.stream().map(Field::name)).toList();
	}

	private static List<Cell> row(Part part, String... first) {
		return Stream.concat(Stream.of(first).map(Cell::of),
				FIELDS.stream().map(field -> Cell.of(field.value.applyAsDouble(part)))).toList();
	}

	private static JsonArray objects(OutputTable table) {
		return Json.array(table.rows(), row -> {
			JsonObject json = new JsonObject();
			for (int i = 0; i < row.size(); i++) {
				Cell cell = row.get(i);
				json.add(table.header().get(i),
						cell.kind() == Cell.Kind.NUMBER ? Json.number(Double.parseDouble(cell.text()))
								: cell.isBlank() ? JsonNull.INSTANCE : new JsonPrimitive(cell.text()));
			}
			return json;
		});
	}
}
