package org.caudal.report.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.planning.Quantity;
import org.caudal.planning.Risk;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.Frontier;
import org.caudal.planning.experiment.PolicyTotals;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.planning.policy.Estimate;
import org.caudal.report.Json;
import org.caudal.report.ResultJson;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** Comparisons and sweeps for scripts, and the way back. */
final class ExperimentJson {
	private ExperimentJson() {
	}

	static JsonObject of(Experiment experiment) {
		JsonObject json = totals(experiment);
		json.add("periods", Json.array(experiment.study().getPeriods(), period -> new JsonPrimitive(period.getName())));
		json.add("runs", Json.array(experiment.runs(), trial -> {
			JsonObject values = new JsonObject();
			for (int i = 0; i < trial.values().size(); i++) {
				values.addProperty(experiment.axes().get(i),
						trial.values().get(i).isEmpty() ? null : trial.values().get(i));
			}
			JsonObject run = of(trial.totals());
			run.add("values", values);
			return run;
		}));
		json.add("frontier", Json.array(experiment.frontier().map(Frontier::points).orElse(List.of()), point -> {
			JsonObject item = new JsonObject();
			item.add("risk_weights", Json.array(point.runs(), run -> new JsonPrimitive(run.label())));
			item.add("expected_profit", Json.number(point.totals().risk().expectedProfit()));
			item.add("cvar", Json.number(point.totals().risk().conditionalValueAtRisk()));
			item.add(Quantity.SIGNED.id(), signed(point.totals()));
			return item;
		}));
		return json;
	}

	private static JsonObject signed(RunTotals totals) {
		JsonObject json = new JsonObject();
		totals.signed().forEach(json::addProperty);
		return json;
	}

	static JsonObject totals(Experiment experiment) {
		Settings settings = experiment.study().getSettings();
		JsonObject json = new JsonObject();
		json.addProperty("kind", experiment.kind().id());
		json.addProperty("name", settings.getName());
		json.addProperty("currency", settings.getCurrency());
		json.addProperty("seed", settings.getSeed());
		json.addProperty("gap", experiment.gap());
		json.addProperty("planned", experiment.planned());
		json.add("axes", Json.array(experiment.axes(), JsonPrimitive::new));
		json.add("messages", Json.messages(experiment.notes()));
		return json;
	}

	static JsonObject of(RunTotals totals) {
		JsonObject reliability = new JsonObject();
		reliability.add("required", Json.number(totals.required()));
		reliability.add("achieved", Json.number(totals.achieved()));
		reliability.add("achieved_on_all", Json.number(totals.achievedOnAll()));
		reliability.addProperty("met", totals.hasPlan() && !totals.missesReliability());
		JsonObject json = new JsonObject();
		json.addProperty("status", totals.state().id());
		json.add("objective", Json.number(totals.objective()));
		json.add("gap", Json.number(totals.gap()));
		json.add("reliability", reliability);
		json.add("risk", ResultJson.risk(totals.risk()));
		json.add("without_obligation", Json.number(totals.withoutObligation()));
		json.addProperty("method", totals.statistics().method());
		json.addProperty("solver", totals.statistics().solver());
		json.add("seconds", Json.number(totals.statistics().seconds()));
		json.add("model", ResultJson.size(totals.statistics().size()));
		json.add(Quantity.SIGNED.id(), signed(totals));
		json.add("demand_levels_mw", Json.byName(totals.levelsMw()));
		totals.policy().ifPresent(policy -> json.add("policy", of(policy)));
		json.add("messages", Json.messages(totals.messages()));
		return json;
	}

	private static JsonObject of(PolicyTotals policy) {
		JsonObject json = new JsonObject();
		json.add("bound", Json.number(policy.bound()));
		json.addProperty("iterations", policy.iterations());
		json.add("mean", Json.number(policy.total().mean()));
		json.add("low", Json.number(policy.total().low()));
		json.add("high", Json.number(policy.total().high()));
		json.add("miss_probability", Json.number(policy.missProbability()));
		json.add("backtest", Json.number(policy.backtest()));
		return json;
	}

	private static PolicyTotals policy(JsonObject json) {
		return new PolicyTotals(number(json, "bound"), json.get("iterations").getAsInt(),
				new Estimate(number(json, "mean"), number(json, "low"), number(json, "high")),
				number(json, "miss_probability"), number(json, "backtest"));
	}

	static Experiment experiment(Study study, JsonObject json) {
		List<String> axes = Json.readTexts(json.get("axes"));
		List<Experiment.Run> runs = json
				.getAsJsonArray("runs").asList().stream().map(JsonElement::getAsJsonObject).map(
						run -> new Experiment.Run(
								axes.stream().map(run.getAsJsonObject("values")::get)
										.map(value -> value.isJsonNull() ? "" : value.getAsString()).toList(),
								totals(run)))
				.toList();
		if (runs.stream().anyMatch(trial -> trial.label().isEmpty() || trial.totals().levelsMw().values().stream()
				.anyMatch(row -> row.size() != study.getPeriods().size()))) {
			throw new IllegalArgumentException("A run does not match the study");
		}
		Experiment.Kind kind = Experiment.Kind.valueOf(json.get("kind").getAsString().toUpperCase(Locale.ROOT));
		if (kind == Experiment.Kind.FRONTIER && !(axes.equals(List.of(Frontier.AXIS))
				&& runs.stream().allMatch(run -> Double.parseDouble(run.label()) > 0))) {
			throw new IllegalArgumentException("A frontier is over risk weights");
		}
		return new Experiment(kind, study,
				axes, runs, json.get("planned").getAsInt(), json.get("gap").getAsDouble(),
				Json.readMessages(json.get("messages")));
	}

	static RunTotals totals(JsonObject json) {
		JsonObject risk = json.getAsJsonObject("risk");
		JsonObject reliability = json.getAsJsonObject("reliability");
		Map<String, Double> signed = new LinkedHashMap<>();
		// Format 1 knew no contracts.
		if (json.get(Quantity.SIGNED.id()) instanceof JsonObject shares) {
			shares.asMap().forEach((name, share) -> signed.put(name, share.getAsDouble()));
		}
		return new RunTotals(RunTotals.State.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT)),
				number(json, "objective"), number(json, "gap"),
				new Risk(number(risk, "level"), number(risk, "expected_profit"), number(risk, "var"),
						number(risk, "cvar")),
				number(reliability, "required"), number(reliability, "achieved"),
				number(reliability, "achieved_on_all"), number(json, "without_obligation"), ResultJson.run(json),
				Json.readByName(json.getAsJsonObject("demand_levels_mw")), signed,
				Optional.ofNullable(json.getAsJsonObject("policy")).map(ExperimentJson::policy),
				Json.readMessages(json.get("messages")));
	}

	private static double number(JsonObject json, String field) {
		return Json.readNumber(json.get(field));
	}
}
