package org.caudal.report;

import java.util.Collection;
import java.util.function.Function;

import org.caudal.model.Numbers;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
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
}
