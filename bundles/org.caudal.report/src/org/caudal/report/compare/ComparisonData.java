package org.caudal.report.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.lang3.DoubleRange;
import org.apache.commons.lang3.StringUtils;
import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.messages.StoredText;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.report.Json;
import org.caudal.report.ResultTables;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/**
 * A comparison unrounded, for scripts and spreadsheets. Each table has a row for each run and thing, so its columns
 * are the same for any runs. A change is from the base, and is blank where it would mean nothing.
 */
public record ComparisonData(Comparison comparison) {
	private static final String RUNS = "compared_runs";
	private static final String INPUTS = "compared_inputs";
	private static final String ACCOUNTS = "compared_accounts";
	private static final String PLANTS = "compared_plants";
	private static final String OUTPUT = "compared_output";
	private static final String PERIODS = "compared_periods";

	/** The names of the tables after the summary. */
	public static final List<String> NAMES = List.of(RUNS, INPUTS, ACCOUNTS, PLANTS, OUTPUT, PERIODS);

	/** The tables as arrays of objects; the inputs have all their values in one. */
	public JsonObject json() {
		JsonObject json = summary();
		json.add("inputs", Json.array(comparison.inputs(), Difference::json));
		Stream.of(runs(), accounts(), plants(), output(), periods())
				.forEach(table -> json.add(StringUtils.substringAfter(table.name(), '_'),
						Json.array(table.rows(), row -> object(table.header(), row))));
		return json;
	}

	/** The tables that have something in them, beginning with a summary. */
	public List<OutputTable> sheets() {
		return Stream.of(ResultTables.summary(summary()), runs(), inputs(), accounts(), plants(), output(), periods())
				.filter(table -> !table.rows().isEmpty()).toList();
	}

	private JsonObject summary() {
		JsonObject json = new JsonObject();
		json.addProperty("base", comparison.base().name());
		json.add("cautions", Json.array(Caution.of(comparison), caution -> {
			JsonObject item = new JsonObject();
			item.addProperty("kind", caution.kind().id());
			item.addProperty("message", StoredText.of(caution.text()));
			return item;
		}));
		return json;
	}

	private OutputTable runs() {
		return table(RUNS,
				"kind status currency objective figure change change_low change_high gap_amount energy_gwh"
+ " cvar reliability",
				run -> {
			Outcome outcome = outcome(run);
					Optional<DoubleRange> range = Optional.of(run)
							.filter(other -> other > 0 && comparison.hasSameMoney(other)).map(comparison::changeAtBest);
					return Stream.of(row(List.of(outcome.isPolicy() ? "policy" : "plan",
							outcome.status().name().toLowerCase(Locale.ROOT), Objects.toString(outcome.currency(), "")),
							outcome.objective(), comparison.figure(run), comparison.change(run),
							range.map(DoubleRange::getMinimum).orElse(Double.NaN),
							range.map(DoubleRange::getMaximum).orElse(Double.NaN), outcome.gapAmount(),
							comparison.gwh(run), outcome.risk().conditionalValueAtRisk(), outcome.reliability()));
		});
	}

	private OutputTable inputs() {
		return table(INPUTS, "kind table element column place unit value",
				run -> comparison.inputs().stream().map(input -> Stream.concat(
						row(List.of(input.kind().id(), input.table(), input.element(), input.column(), input.place(),
								input.unit())),
						Stream.of(input.values().get(run)
								.map(value -> input.isNumber(value) ? Cell.of(Double.parseDouble(value))
												: Cell.of(value))
								.orElse(Cell.of(Double.NaN))))));
	}

	private OutputTable accounts() {
		return table(ACCOUNTS, "account amount change",
				run -> comparison.accounts().stream().map(account -> paired(List.of(account.id()), run,
						other -> account.sign() * outcome(other).gain(account) + 0.0, comparison.hasSameMoney(run))));
	}

	private OutputTable plants() {
		return table(PLANTS, "plant name_in_run energy_gwh change", run -> comparison.plants().stream()
				.map(plant -> paired(List.of(plant.name(), plant.in(run).map(Element::getName).orElse("")), run,
						other -> comparison.gwh(plant, other), comparison.hasSameSpan(run))));
	}

	private OutputTable output() {
		List<Integer> inStep = comparison.inStep();
		return table(OUTPUT, "plant period output_mw change",
				run -> comparison.plants().stream().filter(any -> outcome(run).hasFigures()).flatMap(plant -> {
			Numbers mw = comparison.outputMw(plant, run);
			Numbers moved = inStep.contains(run) ? comparison.movedMw(plant, run) : Numbers.NONE;
					return IntStream.range(0, mw.size()).mapToObj(t -> row(List.of(plant.name(), period(run, t)),
							mw.get(t), moved.isBlank(t) ? Double.NaN : moved.get(t)));
		}));
	}

	private OutputTable periods() {
		List<Integer> inStep = comparison.plansInStep();
		return table(PERIODS, "period profit change",
				run -> IntStream.range(0, outcome(run).profitByPeriod().size())
						.mapToObj(t -> paired(List.of(period(run, t)), run,
								other -> outcome(other).profitByPeriod().get(t), inStep.contains(run))));
	}

	private OutputTable table(String name, String columns, IntFunction<Stream<Stream<Cell>>> rows) {
		return new OutputTable(name, List.of(("run " + columns).split(" ")), comparison.indices().boxed().flatMap(
				run -> rows.apply(run).map(row -> Stream.concat(Stream.of(Cell.of(outcome(run).name())), row).toList()))
				.toList());
	}

	private static Stream<Cell> paired(List<String> texts, int run, IntToDoubleFunction value, boolean comparable) {
		double own = value.applyAsDouble(run);
		return row(texts, own, comparable ? Comparison.less(own, value.applyAsDouble(0)) : Double.NaN);
	}

	private static Stream<Cell> row(List<String> texts, double... numbers) {
		return Stream.concat(texts.stream().map(Cell::of), Arrays.stream(numbers).mapToObj(Cell::of));
	}

	private static JsonObject object(List<String> header, List<Cell> row) {
		JsonObject json = new JsonObject();
		for (int column = 0; column < header.size(); column++) {
			Cell cell = row.get(column);
			json.add(header.get(column),
					cell.isBlank() ? JsonNull.INSTANCE
							: cell.kind() == Cell.Kind.NUMBER ? Json.number(Double.parseDouble(cell.text()))
									: new JsonPrimitive(cell.text()));
		}
		return json;
	}

	private String period(int run, int index) {
		return outcome(run).study().getPeriods().get(index).getName();
	}

	private Outcome outcome(int run) {
		return comparison.runs().get(run);
	}
}
