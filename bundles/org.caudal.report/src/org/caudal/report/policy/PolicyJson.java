package org.caudal.report.policy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.caudal.model.Period;
import org.caudal.model.Settings;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Schedule;
import org.caudal.planning.policy.Backtest;
import org.caudal.planning.policy.Bands;
import org.caudal.planning.policy.Estimate;
import org.caudal.planning.policy.FirstDecision;
import org.caudal.planning.policy.Miss;
import org.caudal.planning.policy.Policy;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.caudal.planning.policy.Stage;
import org.caudal.planning.policy.Training;
import org.caudal.planning.policy.WaterValueCurve;
import org.caudal.report.Json;
import org.caudal.report.ResultJson;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** A policy's result as JSON. Its fields are a promise, and {@link PolicyReader} reads them back. */
public final class PolicyJson {
	private PolicyJson() {
	}

	/** All but the cuts. */
	public static JsonObject of(PolicyResult result) {
		Settings settings = result.study().getSettings();
		Training training = result.training();
		JsonObject json = new JsonObject();
		json.addProperty("status", id(result.status()));
		json.add("bound", Json.number(result.bound()));
		json.add("value", optional(result.value(), PolicyJson::estimate));
		json.add("gap", Json.number(result.gap()));
		json.addProperty("iterations", result.iterations());
		json.add("seconds", Json.number(training.seconds()));
		json.addProperty("solver", training.solver());
		json.addProperty("name", settings.getName());
		json.addProperty("notes", settings.getNotes());
		json.addProperty("currency", settings.getCurrency());
		json.addProperty("seed", settings.getSeed());
		json.add("simulation", optional(result.simulation(), PolicyJson::simulation));
		json.add("reliability", reliability(result));
		json.add("backtest", optional(result.backtest(), PolicyJson::backtest));
		JsonObject signed = new JsonObject();
		result.signed().forEach(signed::addProperty);
		json.add("signed", signed);
		json.add("training", training(result));
		json.add("periods", texts(result.study().getPeriods().stream().map(Period::getName).toList()));
		List<Stage> stages = result.policy().map(Policy::stages).orElse(List.of());
		json.add("stages", Json.array(stages, PolicyJson::stage));
		json.add("first_stage", Json.array(result.firstStage(), PolicyJson::firstDecision));
		json.add("water_values", Json.array(result.waterValues(), curve -> curve(curve, stages)));
		json.add("bands", optional(result.simulation().map(Simulation::bands), PolicyJson::bands));
		json.add("messages", Json.messages(result.messages()));
		return json;
	}

	private static String id(Enum<?> constant) {
		return constant.name().toLowerCase(Locale.ROOT);
	}

	private static <T> JsonElement optional(Optional<T> value, Function<T, JsonElement> json) {
		return value.map(json).orElse(JsonNull.INSTANCE);
	}

	private static JsonArray texts(List<String> texts) {
		return Json.array(texts, JsonPrimitive::new);
	}

	private static JsonObject estimate(Estimate estimate) {
		JsonObject json = new JsonObject();
		json.add("mean", Json.number(estimate.mean()));
		json.add("low", Json.number(estimate.low()));
		json.add("high", Json.number(estimate.high()));
		return json;
	}

	private static JsonObject simulation(Simulation simulation) {
		JsonObject json = new JsonObject();
		json.addProperty("paths", simulation.paths());
		json.addProperty("exact", simulation.exact());
		estimate(simulation.total()).asMap().forEach(json::add);
		json.add("objective", Json.number(simulation.objective().mean()));
		json.add("objective_low", Json.number(simulation.objective().low()));
		json.add("objective_high", Json.number(simulation.objective().high()));
		json.add("risk", ResultJson.risk(simulation.risk()));
		JsonObject accounts = new JsonObject();
		Stream.of(Account.values()).forEach(
				account -> accounts.addProperty(account.id(), simulation.accounts().getOrDefault(account, 0.0)));
		json.add("accounts", accounts);
		json.add("percentiles", Json.array(simulation.percentiles()));
		json.addProperty("miss_probability", simulation.missProbability());
		json.add("misses", Json.array(simulation.misses(), PolicyJson::miss));
		return json;
	}

	private static JsonObject miss(Miss miss) {
		JsonObject json = new JsonObject();
		json.addProperty("cause", miss.limit());
		json.addProperty("element", miss.element());
		json.addProperty("probability", miss.probability());
		json.addProperty("mean", miss.meanAmount());
		json.addProperty("largest", miss.largestAmount());
		json.addProperty("unit", miss.unit());
		return json;
	}

	private static JsonObject reliability(PolicyResult result) {
		Estimate achieved = result.simulation().map(Simulation::reliability)
				.orElse(new Estimate(Double.NaN, Double.NaN, Double.NaN));
		JsonObject json = new JsonObject();
		json.add("required", Json.number(Result.requiredReliability(result.study())));
		json.add("achieved", Json.number(achieved.mean()));
		json.add("low", Json.number(achieved.low()));
		json.add("high", Json.number(achieved.high()));
		json.add("penalty_per_mwh", Json.number(result.policy().map(Policy::demandPenaltyPerMwh).orElse(Double.NaN)));
		return json;
	}

	private static JsonObject backtest(Backtest backtest) {
		JsonObject json = new JsonObject();
		json.add("policy", Json.number(backtest.policy()));
		json.add("rolling", Json.number(backtest.rolling()));
		json.add("foresight", Json.number(backtest.foresight()));
		json.add("share_won", Json.number(backtest.shareWon()));
		json.addProperty("folds", backtest.folds());
		json.add("scenarios", Json.array(backtest.scenarios(), unseen -> {
			JsonObject item = new JsonObject();
			item.addProperty("name", unseen.name());
			item.addProperty("probability", unseen.probability());
			score(item, "policy", unseen.policy());
			score(item, "rolling", unseen.rolling());
			score(item, "foresight", unseen.foresight());
			return item;
		}));
		return json;
	}

	private static void score(JsonObject json, String way, Backtest.Score score) {
		json.addProperty(way, score.total());
		json.addProperty(way + "_missed", score.missed());
	}

	private static JsonObject training(PolicyResult result) {
		Training training = result.training();
		JsonObject json = new JsonObject();
		json.addProperty("ending", id(training.ending()));
		json.addProperty("cuts", result.policy().map(Policy::cutCount).orElse(0));
		json.addProperty("solves", training.solves());
		json.addProperty("solver_calls", training.solverCalls());
		json.add("history", Json.array(training.history(), checkpoint -> {
			JsonObject item = new JsonObject();
			item.addProperty("iterations", checkpoint.iterations());
			item.addProperty("seconds", checkpoint.seconds());
			item.add("bound", Json.number(checkpoint.bound()));
			item.add("value", optional(checkpoint.value(), PolicyJson::estimate));
			return item;
		}));
		return json;
	}

	private static JsonObject stage(Stage stage) {
		JsonObject json = new JsonObject();
		json.addProperty("name", stage.name());
		json.addProperty("periods", stage.size());
		json.add("states", Json.array(stage.states(), state -> {
			JsonObject item = new JsonObject();
			item.addProperty("name", state.name());
			item.addProperty("probability", state.probability());
			item.add("scenarios", texts(state.scenarios()));
			return item;
		}));
		json.add("carried", Json.array(stage.carried(), carried -> {
			JsonObject item = new JsonObject();
			item.addProperty("element", carried.element());
			item.addProperty("name", carried.name());
			item.addProperty("median", carried.median());
			return item;
		}));
		return json;
	}

	private static JsonObject firstDecision(FirstDecision decision) {
		JsonObject json = new JsonObject();
		json.add("scenarios", texts(decision.scenarios()));
		json.addProperty("probability", decision.probability());
		json.addProperty("state", decision.state());
		json.add("schedule", schedule(decision.schedule()));
		return json;
	}

	private static JsonObject schedule(Schedule schedule) {
		JsonObject json = new JsonObject();
		Stream.of(Quantity.values()).filter(quantity -> !schedule.all(quantity).isEmpty())
				.forEach(quantity -> json.add(quantity.id(), Json.byName(schedule.all(quantity))));
		return json;
	}

	private static JsonObject curve(WaterValueCurve curve, List<Stage> stages) {
		JsonObject json = new JsonObject();
		json.addProperty("reservoir", curve.reservoir());
		json.addProperty("stage", stages.get(curve.stage()).name());
		json.addProperty("stage_index", curve.stage());
		json.addProperty("state", curve.state());
		json.add("volume_hm3", Json.array(curve.volumesHm3()));
		json.add("per_hm3", Json.array(curve.perHm3()));
		json.add("per_mwh", Json.array(curve.perMwh()));
		json.addProperty("mwh_per_hm3", curve.mwhPerHm3());
		return json;
	}

	private static JsonObject bands(Bands bands) {
		JsonObject json = new JsonObject();
		json.add("mean", schedule(bands.mean()));
		json.add("p5", schedule(bands.low()));
		json.add("p25", schedule(bands.lowerQuartile()));
		json.add("p50", schedule(bands.median()));
		json.add("p75", schedule(bands.upperQuartile()));
		json.add("p95", schedule(bands.high()));
		return json;
	}
}
