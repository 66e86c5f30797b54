package org.caudal.report.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.policy.Estimate;
import org.caudal.planning.policy.Policy;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.caudal.planning.policy.Stage;
import org.caudal.report.ResultTables;

import com.google.gson.JsonObject;

/** A policy's result as tables for a workbook or a folder, with one fact in each row, as a pivot table wants them. */
public record PolicySheets(PolicyResult result) {
	private enum Sheet {
		FIRST_STAGE("scenarios,probability,state,quantity,name,period,value", PolicySheets::firstStage),
		WATER_VALUES("reservoir,stage,state,volume_hm3,per_hm3,per_mwh", PolicySheets::waterValues),
		BANDS("quantity,name,period,mean,p5,p25,p50,p75,p95", PolicySheets::bands),
		PERCENTILES("percent,total", PolicySheets::percentiles),
		MISSES("element,cause,unit,probability,mean,largest", PolicySheets::misses),
		BACKTEST("scenario,probability,policy,rolling,foresight,policy_missed,rolling_missed,foresight_missed",
				PolicySheets::backtest),
		STATES("stage,state,probability,scenarios", PolicySheets::states),
		TRAINING("iterations,seconds,bound,value,low,high", PolicySheets::training);

		private final String header;
		private final Function<PolicySheets, Stream<List<Cell>>> rows;

		Sheet(String header, Function<PolicySheets, Stream<List<Cell>>> rows) {
			this.header = header;
			this.rows = rows;
		}

		String id() {
			return "policy_" + name().toLowerCase(Locale.ROOT);
		}
	}

	/** The name of every table that only a policy has. */
	public static Stream<String> names() {
		return Stream.of(Sheet.values()).map(Sheet::id);
	}

	/** The summary, and the tables that have something in them. */
	public List<OutputTable> all() {
		return Stream.concat(Stream.of(summary()), Stream.of(Sheet.values()).map(
				sheet -> new OutputTable(sheet.id(), List.of(sheet.header.split(",")), sheet.rows.apply(this).toList()))
				.filter(table -> !table.rows().isEmpty())).toList();
	}

	private OutputTable summary() {
		JsonObject json = PolicyJson.of(result);
		List.of("periods", "stages", "first_stage", "water_values", "bands").forEach(json::remove);
		json.getAsJsonObject("training").remove("history");
		if (json.get("simulation") instanceof JsonObject simulation) {
			List.of("percentiles", "misses").forEach(simulation::remove);
		}
		if (json.get("backtest") instanceof JsonObject backtest) {
			backtest.remove("scenarios");
		}
		return ResultTables.summary(json);
	}

	/** Makes the row of one value of a schedule. */
	@FunctionalInterface
	private interface Entry {
		List<Cell> row(Quantity quantity, String name, int period);
	}

	private static Stream<List<Cell>> entries(Schedule schedule, Entry entry) {
		return Stream.of(Quantity.values()).filter(quantity -> quantity.listing() != Quantity.Listing.ONE_NUMBER)
				.flatMap(quantity -> schedule.all(quantity).entrySet().stream().flatMap(series -> IntStream
						.range(0, series.getValue().size()).mapToObj(t -> entry.row(quantity, series.getKey(), t))));
	}

	private Stream<List<Cell>> firstStage() {
		return result.firstStage().stream().flatMap(decision -> {
			String scenarios = joined(decision.scenarios());
			return entries(decision.schedule(),
					(quantity, name, t) -> List.of(Cell.of(scenarios), Cell.of(decision.probability()),
							Cell.of(decision.state()), Cell.of(quantity.id()), Cell.of(name), Cell.of(period(t)),
							Cell.of(decision.schedule().all(quantity).get(name).get(t))));
		});
	}

	private Stream<List<Cell>> waterValues() {
		return result.waterValues().stream()
				.flatMap(curve -> IntStream.range(0, curve.volumesHm3().size()).mapToObj(
						i -> row(List.of(curve.reservoir(), stages().get(curve.stage()).name(), curve.state()),
								curve.volumesHm3().get(i), curve.perHm3().get(i), curve.perMwh().get(i))));
	}

	private Stream<List<Cell>> bands() {
		return result.simulation().map(Simulation::bands).stream()
				.flatMap(bands -> entries(bands.mean(),
						(quantity, name, t) -> row(List.of(quantity.id(), name, period(t)),
								Stream.of(bands.mean(), bands.low(), bands.lowerQuartile(), bands.median(),
										bands.upperQuartile(), bands.high())
										.mapToDouble(band -> band.all(quantity).get(name).get(t)).toArray())));
	}

	private Stream<List<Cell>> percentiles() {
		return result.simulation().map(Simulation::percentiles).stream().flatMap(
				totals -> IntStream.range(0, totals.size()).mapToObj(i -> row(List.of(), i, totals.get(i))));
	}

	private Stream<List<Cell>> misses() {
		return result.simulation().stream().flatMap(simulation -> simulation.misses().stream())
				.map(miss -> row(List.of(miss.element(), miss.limit(), miss.unit()), miss.probability(),
						miss.meanAmount(), miss.largestAmount()));
	}

	private Stream<List<Cell>> backtest() {
		return result.backtest().stream().flatMap(backtest -> backtest.scenarios().stream())
				.map(each -> Stream.concat(
						row(List.of(each.name()), each.probability(), each.policy().total(), each.rolling().total(),
								each.foresight().total()).stream(),
						Stream.of(each.policy(), each.rolling(), each.foresight())
								.map(score -> Cell.of(Boolean.toString(score.missed()))))
						.toList());
	}

	private Stream<List<Cell>> states() {
		return stages().stream().flatMap(stage -> stage.states().stream().map(state -> List.of(Cell.of(stage.name()),
				Cell.of(state.name()), Cell.of(state.probability()), Cell.of(joined(state.scenarios())))));
	}

	private Stream<List<Cell>> training() {
		return result.training().history().stream().map(checkpoint -> {
			Estimate value = checkpoint.value().orElse(new Estimate(Double.NaN, Double.NaN, Double.NaN));
			return row(List.of(), checkpoint.iterations(), checkpoint.seconds(), checkpoint.bound(), value.mean(),
					value.low(), value.high());
		});
	}

	/** A cell of a workbook holds no more than 32,767 characters. */
	private static String joined(List<String> scenarios) {
		return StringUtils.abbreviate(String.join(", ", scenarios), "…", Short.MAX_VALUE);
	}

	private List<Stage> stages() {
		return result.policy().map(Policy::stages).orElse(List.of());
	}

	private String period(int index) {
		return result.study().getPeriods().get(index).getName();
	}

	private static List<Cell> row(List<String> texts, double... numbers) {
		return Stream.concat(texts.stream().map(Cell::of), Arrays.stream(numbers).mapToObj(Cell::of)).toList();
	}
}
