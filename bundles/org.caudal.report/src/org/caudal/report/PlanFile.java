package org.caudal.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import org.caudal.io.FileException;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.storage.AtomicFile;
import org.caudal.optimization.Status;
import org.caudal.planning.Assurance;
import org.caudal.planning.Diagnosis;
import org.caudal.planning.Plan;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.Schedule;
import org.caudal.planning.scenarios.EndValue;
import org.caudal.planning.solving.Planner;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** A result together with the study that it came from. */
public final class PlanFile {
	/** The extension of such files, without the dot. */
	public static final String EXTENSION = "caudalplan";
	private static final String END_VALUE = "end_value";
	private static final ResultArchive ARCHIVE = new ResultArchive("plan_format", 2);

	private PlanFile() {
	}

	/** The bytes of a result's file. */
	public static AtomicFile.Content content(Result result) {
		JsonObject json = ResultJson.of(result);
		result.plan().flatMap(Plan::endValue).ifPresent(value -> json.add(END_VALUE, endValue(value)));
		return ARCHIVE.content(result.study(), json);
	}

	private static JsonObject endValue(EndValue value) {
		JsonObject json = new JsonObject();
		json.add("reservoirs", Json.array(value.reservoirs(), JsonPrimitive::new));
		json.add("outlooks", Json.array(value.outlooks(), outlook -> {
			JsonObject item = new JsonObject();
			item.addProperty("weight", outlook.weight());
			item.add("planes", Json.array(outlook.planes(), Json::array));
			return item;
		}));
		return json;
	}

	private static EndValue endValue(JsonObject json) {
		return new EndValue(Json.readTexts(json.get("reservoirs")),
				json.getAsJsonArray("outlooks").asList().stream().map(JsonElement::getAsJsonObject)
						.map(outlook -> new EndValue.Outlook(outlook.get("weight").getAsDouble(),
								outlook.getAsJsonArray("planes").asList().stream().map(Json::readNumbers).toList()))
						.toList());
	}

	/** Reads a result that has a plan, and checks it against its study again, without solving. */
	public static Result read(Path file) throws FileException {
		return ARCHIVE.read(file, PlanFile::result);
	}

	private static Map<String, Numbers> rows(Quantity quantity, JsonObject json, int periods) {
		if (quantity.listing() != Quantity.Listing.ONE_NUMBER) {
			return Json.readByName(json);
		}
		Map<String, Numbers> rows = new LinkedHashMap<>();
		json.asMap().forEach((name, value) -> rows.put(name, Numbers.generate(periods, t -> value.getAsDouble())));
		return rows;
	}

	private static Result result(Study study, JsonObject json) throws PlanningException {
		Map<Quantity, Map<String, Numbers>> values = new EnumMap<>(Quantity.class);
		// A file of an earlier version lacks the quantities that came after it.
		Arrays.stream(Quantity.values()).filter(quantity -> json.has(quantity.id())).forEach(quantity -> values
				.put(quantity, rows(quantity, json.getAsJsonObject(quantity.id()), study.getPeriods().size())));
		if (values.values().stream().flatMap(rows -> rows.values().stream())
				.anyMatch(row -> row.size() != study.getPeriods().size())) {
			throw new IllegalArgumentException("A row does not match the periods");
		}
		Planner planner = json.get(END_VALUE) instanceof JsonObject value ? new Planner(study).valuing(endValue(value))
: new Planner(study);
		Plan plan = planner.check(new Schedule(values), Json.readNumber(json.get("objective")));
		Optional<Assurance> assurance = json.get("assurance") instanceof JsonObject saved
				? Optional.of(new Assurance(saved.get("confidence").getAsDouble(), saved.get("level").getAsDouble(),
						saved.get("held_out").getAsInt(), study.getSettings().getSeed(),
						Json.readNumber(saved.get("cost"))))
				: Optional.empty();
		return new Result(study, Status.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT)),
				Optional.of(plan), Json.readNumber(json.get("bound")), ResultJson.run(json), assurance, Diagnosis.NONE,
				Json.readMessages(json.get("messages")));
	}
}
