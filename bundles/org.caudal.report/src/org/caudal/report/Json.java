package org.caudal.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.caudal.messages.StoredText;
import org.caudal.model.Numbers;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** JSON as Caudal writes it: numbers unrounded, and null for those that are unknown. */
public final class Json {
	private Json() {
	}

	/** A document on one line. */
	public static String text(JsonElement document) {
		return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(document);
	}

	/** A number, or null if it is not finite. */
	public static JsonElement number(double value) {
		return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
	}

	/** An array of numbers. */
	public static JsonArray array(Numbers values) {
		JsonArray array = new JsonArray(values.size());
		values.stream().forEach(value -> array.add(number(value)));
		return array;
	}

	/** An array of whatever a function makes of each item. */
	public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> element) {
		JsonArray array = new JsonArray(items.size());
		items.forEach(item -> array.add(element.apply(item)));
		return array;
	}

	/** An object with an array for each name. */
	public static JsonObject byName(Map<String, Numbers> rows) {
		JsonObject json = new JsonObject();
		rows.forEach((name, values) -> json.add(name, array(values)));
		return json;
	}

	/** Undoes {@link #number}. */
	public static double readNumber(JsonElement element) {
		return element.isJsonNull() ? Double.NaN : element.getAsDouble();
	}

	/** Undoes {@link #array(Numbers)}. */
	public static Numbers readNumbers(JsonElement array) {
		return Numbers.of(array.getAsJsonArray().asList().stream().mapToDouble(Json::readNumber).toArray());
	}

	/** Undoes {@link #byName}. An object that is absent has no names. */
	public static Map<String, Numbers> readByName(JsonObject json) {
		Map<String, Numbers> rows = new LinkedHashMap<>();
		Optional.ofNullable(json).ifPresent(present -> present.asMap().forEach((name, row) -> rows.put(name,
				readNumbers(row))));
		return rows;
	}

	/** Caudal's own sentences, in English whatever the language. */
	public static JsonArray messages(List<String> shown) {
		return array(shown, message -> new JsonPrimitive(StoredText.of(message)));
	}

	/** Undoes {@link #messages}. */
	public static List<String> readMessages(JsonElement array) {
		return readTexts(array).stream().map(StoredText::shown).toList();
	}

	/** The texts in an array. */
	public static List<String> readTexts(JsonElement array) {
		return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
	}
}
