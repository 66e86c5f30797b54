package org.caudal.report;

import java.util.Locale;

import org.caudal.model.Settings;
import org.caudal.model.schema.ScenarioRows;
import org.caudal.planning.Accounts;
import org.caudal.planning.ModelSize;
import org.caudal.planning.Plan;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;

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
		json.addProperty("method", result.run().method());
		json.addProperty("solver", result.run().solver());
		json.add("seconds", Json.number(result.run().seconds()));
		json.addProperty("name", settings.getName());
		json.addProperty("notes", settings.getNotes());
		json.addProperty("currency", settings.getCurrency());
		json.add("reliability", reliability(result));
		json.add("accounts",
				result.plan().<JsonElement>map(plan -> accounts(plan.accounts())).orElse(JsonNull.INSTANCE));
		json.add("model", size(result.run().size()));
		json.add("periods", Json.array(result.study().getPeriods(), period -> new JsonPrimitive(period.getName())));
		for (Quantity quantity : Quantity.values()) {
			JsonObject byName = new JsonObject();
			result.plan().ifPresent(plan -> plan.schedule().all(quantity)
					.forEach((name, values) -> byName.add(name, Json.array(values))));
			json.add(quantity.id(), byName);
		}
		json.add("messages", Json.array(result.messages(), JsonPrimitive::new));
		return json;
	}

	private static JsonObject reliability(Result result) {
		JsonObject json = new JsonObject();
		json.add("required", Json.number(result.requiredReliability()));
		json.add("achieved", Json.number(result.plan().map(Plan::reliability).orElse(Double.NaN)));
		json.addProperty("scenarios", ScenarioRows.byScenario(result.study().getDemand()).size());
		return json;
	}

	private static JsonObject accounts(Accounts accounts) {
		JsonObject json = new JsonObject();
		json.add("revenue", Json.number(accounts.revenue()));
		json.add("variable_cost", Json.number(accounts.variableCost()));
		json.add("fixed_cost", Json.number(accounts.fixedCost()));
		json.add("startup_cost", Json.number(accounts.startupCost()));
		json.add("shutdown_cost", Json.number(accounts.shutdownCost()));
		json.add("water_value", Json.number(accounts.waterValue()));
		return json;
	}

	private static JsonObject size(ModelSize size) {
		JsonObject json = new JsonObject();
		json.addProperty("variables", size.variables());
		json.addProperty("integers", size.integers());
		json.addProperty("rows", size.rows());
		json.addProperty("nonzeros", size.nonzeros());
		return json;
	}
}
