package org.caudal.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

import org.caudal.model.Numbers;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.planning.Account;
import org.caudal.planning.Accounts;
import org.caudal.planning.Assurance;
import org.caudal.planning.Diagnosis;
import org.caudal.planning.ModelSize;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.Reliability;
import org.caudal.planning.Result;
import org.caudal.planning.Risk;
import org.caudal.planning.SolveStatistics;
import org.caudal.planning.scenarios.ForcedOutages;
import org.caudal.planning.scenarios.StudyScenarios;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** A result for scripts. Every field is always present; fields may be added, but never renamed or removed. */
public final class ResultJson {
	private ResultJson() {
	}

	/** The whole result. */
	public static JsonObject of(Result result) {
		Settings settings = result.study().getSettings();
		JsonObject json = new JsonObject();
		json.addProperty("status", result.status().name().toLowerCase(Locale.ROOT));
		json.add("objective", Json.number(result.objective()));
		json.add("bound", Json.number(result.bound()));
		json.add("gap", Json.number(result.gap()));
		json.addProperty("method", result.statistics().method());
		json.addProperty("solver", result.statistics().solver());
		json.add("seconds", Json.number(result.statistics().seconds()));
		json.addProperty("name", settings.getName());
		json.addProperty("notes", settings.getNotes());
		json.addProperty("currency", settings.getCurrency());
		json.add("reliability", reliability(result));
		json.add("risk", risk(result.risk()));
		json.add("risk_without_contracts", risk(result.plan().map(Plan::riskWithoutContracts).orElse(Risk.UNKNOWN)));
		json.add("assurance", result.assurance().map(ResultJson::assurance).orElse(JsonNull.INSTANCE));
		json.add("diagnosis", diagnosis(result.diagnosis()));
		json.addProperty("seed", settings.getSeed());
		json.add("accounts",
				result.plan().<JsonElement>map(plan -> accounts(plan.accounts())).orElse(JsonNull.INSTANCE));
		BreakdownData.addTo(json, result.plan().map(plan -> new Breakdown(result.study(), plan)));
		json.add("model", size(result.statistics().size()));
		json.add("periods", Json.array(result.study().getPeriods(), period -> new JsonPrimitive(period.getName())));
		for (Quantity quantity : Quantity.values()) {
			Map<String, Numbers> rows = result.plan().map(plan -> plan.schedule().all(quantity)).orElse(Map.of());
			json.add(quantity.id(),
					quantity.listing() == Quantity.Listing.ONE_NUMBER ? firstValues(rows) : Json.byName(rows));
		}
		json.add("messages", Json.messages(result.messages()));
		return json;
	}

	private static JsonObject firstValues(Map<String, Numbers> rows) {
		JsonObject json = new JsonObject();
		rows.forEach((name, values) -> json.add(name, Json.number(values.get(0))));
		return json;
	}

	private static JsonObject reliability(Result result) {
		JsonObject json = new JsonObject();
		json.add("required", Json.number(result.requiredReliability()));
		json.add("achieved", Json.number(result.achievedReliability()));
		json.addProperty("scenarios", result.plan().map(plan -> (long) plan.inScenarios().scenarios())
				.orElseGet(() -> scenarios(result.study())));
		new FailureCauses(result.plan().map(Plan::inScenarios).orElse(Reliability.unmeasured(Double.NaN))).addTo(json);
		return json;
	}

	private static long scenarios(Study study) {
		return ForcedOutages.plantsToDraw(study).isEmpty() ? StudyScenarios.forReliability(study).count()
				: StudyScenarios.countWithDraws(study);
	}

	private static JsonObject accounts(Accounts accounts) {
		JsonObject json = new JsonObject();
		Arrays.stream(Account.values())
				.forEach(account -> json.add(account.id(), Json.number(accounts.total(account))));
		return json;
	}

	/** The spread of a profit. */
	public static JsonObject risk(Risk risk) {
		JsonObject json = new JsonObject();
		json.add("level", Json.number(risk.level()));
		json.add("expected_profit", Json.number(risk.expectedProfit()));
		json.add("var", Json.number(risk.valueAtRisk()));
		json.add("cvar", Json.number(risk.conditionalValueAtRisk()));
		return json;
	}

	private static JsonElement assurance(Assurance assurance) {
		JsonObject json = new JsonObject();
		json.addProperty("confidence", assurance.confidence());
		json.addProperty("level", assurance.level());
		json.addProperty("held_out", assurance.heldOut());
		json.add("cost", Json.number(assurance.cost()));
		return json;
	}

	private static JsonObject diagnosis(Diagnosis diagnosis) {
		JsonObject json = new JsonObject();
		json.add("shortfalls", Json.array(diagnosis.shortfalls(), shortfall -> {
			JsonObject item = new JsonObject();
			item.addProperty("cause", shortfall.cause().id());
			item.addProperty("element", shortfall.element().getName());
			item.addProperty("period", shortfall.periodName());
			item.addProperty("amount", shortfall.amount());
			item.addProperty("unit", shortfall.cause().unit());
			return item;
		}));
		json.add("highest_reliability", Json.number(diagnosis.highestReliability()));
		return json;
	}

	/** Reads the fields that say how a result was reached. */
	public static SolveStatistics run(JsonObject json) {
		JsonObject model = json.getAsJsonObject("model");
		return new SolveStatistics(json.get("method").getAsString(), json.get("solver").getAsString(),
				new ModelSize(model.get("variables").getAsInt(), model.get("integers").getAsInt(),
						model.get("rows").getAsInt(), model.get("nonzeros").getAsInt()),
				Json.readNumber(json.get("seconds")));
	}

	/** The size of a program. */
	public static JsonObject size(ModelSize size) {
		JsonObject json = new JsonObject();
		json.addProperty("variables", size.variables());
		json.addProperty("integers", size.integers());
		json.addProperty("rows", size.rows());
		json.addProperty("nonzeros", size.nonzeros());
		return json;
	}
}
