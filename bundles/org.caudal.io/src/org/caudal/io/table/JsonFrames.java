package org.caudal.io.table;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.caudal.model.schema.DateText;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** Turns the ways in which pandas and similar programs save a table into a list of records. */
final class JsonFrames {
	private static final String INDEX = "Date";

	private JsonFrames() {
	}

	/** A record on each line becomes an array of them. Any other text stays as it is. */
	static String enclosed(String text) {
		List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
		return lines.size() > 1 && lines.stream().allMatch(line -> line.startsWith("{") && line.endsWith("}"))
				? lines.stream().collect(Collectors.joining(",\n", "[", "]"))
				: text;
	}

	/** The records of a saved table; or the document itself, if it is in none of the forms. */
	static JsonElement records(JsonElement root) {
		if (root instanceof JsonArray rows && !rows.isEmpty() && rows.get(0).isJsonArray()) {
			return split(new JsonArray(), new JsonArray(), rows);
		}
		if (!(root instanceof JsonObject object) || object.isEmpty()) {
			return root;
		}
		if (object.get("data") instanceof JsonArray data) {
			if (object.has("schema")) {
				return data;
			} else if (object.has("columns") || object.has("index")) {
				return split(array(object, "columns"), array(object, "index"), data);
			}
		}
		return keyed(object);
	}

	private static JsonElement keyed(JsonObject object) {
		Collection<JsonElement> members = object.asMap().values();
		if (members.stream().allMatch(JsonFrames::isPlain) && areDates(object.keySet())) {
			JsonObject series = new JsonObject();
			series.add("Value", object);
			return byColumn(series);
		}
		if (members.stream().allMatch(member -> member instanceof JsonObject inner
				&& inner.asMap().values().stream().allMatch(JsonFrames::isPlain))) {
			Collection<String> inner = members.iterator().next().getAsJsonObject().keySet();
			if (areDates(inner) || areCounts(inner) && !areDates(object.keySet())) {
				return byColumn(object);
			} else if (areDates(object.keySet()) || areCounts(object.keySet())) {
				return byRow(object.asMap());
			}
		}
		return parallel(object);
	}

	/** Arrays of one length, side by side. */
	private static JsonElement parallel(JsonObject object) {
		JsonObject columns = new JsonObject();
		object.asMap().forEach((name, member) -> {
			if (member instanceof JsonArray values && values.asList().stream().allMatch(JsonFrames::isPlain)) {
				JsonObject column = new JsonObject();
				values.forEach(value -> column.add(Integer.toString(column.size()), value));
				columns.add(name, column);
			}
		});
		boolean onlyThose = object.asMap().entrySet().stream()
				.allMatch(member -> columns.has(member.getKey()) || isPlain(member.getValue()));
		return onlyThose && columns.size() > 1
				&& columns.asMap().values().stream().map(column -> column.getAsJsonObject().size()).distinct()
						.count() == 1 ? byColumn(columns) : object;
	}

	private static JsonArray byColumn(JsonObject columns) {
		Map<String, JsonElement> rows = new LinkedHashMap<>();
		columns.asMap().forEach((name, column) -> column.getAsJsonObject().asMap().forEach(
				(key, value) -> rows.computeIfAbsent(key, any -> new JsonObject()).getAsJsonObject().add(name, value)));
		return byRow(rows);
	}

	private static JsonArray byRow(Map<String, JsonElement> rows) {
		boolean dated = areDates(rows.keySet());
		JsonArray records = new JsonArray();
		rows.forEach((key, row) -> {
			if (dated && !row.getAsJsonObject().has(INDEX)) {
				row.getAsJsonObject().addProperty(INDEX, key);
			}
			records.add(row);
		});
		return records;
	}

	private static JsonArray split(JsonArray names, JsonArray index, JsonArray data) {
		boolean dated = index.size() == data.size() && areDates(index.asList().stream().map(JsonFrames::text).toList());
		JsonArray records = new JsonArray();
		for (JsonElement row : data) {
			JsonObject record = new JsonObject();
			if (dated) {
				record.add(INDEX, index.get(records.size()));
			}
			List<JsonElement> cells = row instanceof JsonArray several ? several.asList() : List.of(row);
			for (int i = 0; i < cells.size(); i++) {
				boolean leadingDate = i == 0 && !dated && cells.size() > 1;
				record.add(i < names.size() ? text(names.get(i)) : leadingDate ? INDEX : "Column " + (i + 1),
						cells.get(i));
			}
			records.add(record);
		}
		return records;
	}

	private static JsonArray array(JsonObject object, String name) {
		return object.get(name) instanceof JsonArray array ? array : new JsonArray();
	}

	/** Dates as text, or as milliseconds from 1970. */
	private static boolean areDates(Collection<String> keys) {
		return keys.stream().anyMatch(key -> key.length() > 6)
				&& keys.stream().allMatch(key -> key.matches("0|-?\\d{8,13}") || DateText.of(key).isPresent());
	}

	private static boolean areCounts(Collection<String> keys) {
		return keys.stream().allMatch(key -> key.matches("\\d+"));
	}

	private static boolean isPlain(JsonElement element) {
		return element.isJsonPrimitive() || element.isJsonNull();
	}

	private static String text(JsonElement element) {
		return element.isJsonPrimitive() ? element.getAsString() : element.toString();
	}
}
