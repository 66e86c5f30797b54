package org.caudal.report.policy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

import org.caudal.model.Numbers;
import org.caudal.report.Json;

import com.google.gson.JsonObject;

/**
 * Reads a JSON object. A field that is absent, or of another type, ends in a runtime exception.
 *
 * @param json the object
 */
record Fields(JsonObject json) {
	Fields part(String name) {
		return new Fields(json.get(name).getAsJsonObject());
	}

	<T> Optional<T> optional(String name, Function<Fields, T> reader) {
		return json.get(name).isJsonNull() ? Optional.empty() : Optional.of(reader.apply(part(name)));
	}

	<T> List<T> list(String name, Function<Fields, T> reader) {
		return json.getAsJsonArray(name).asList().stream().map(item -> reader.apply(new Fields(item.getAsJsonObject())))
				.toList();
	}

	double number(String name) {
		return Json.readNumber(json.get(name));
	}

	int count(String name) {
		return json.get(name).getAsInt();
	}

	boolean flag(String name) {
		return json.get(name).getAsBoolean();
	}

	String text(String name) {
		return json.get(name).getAsString();
	}

	List<String> texts(String name) {
		return Json.readTexts(json.get(name));
	}

	<E extends Enum<E>> E constant(String name, Class<E> type) {
		return Enum.valueOf(type, text(name).toUpperCase(Locale.ROOT));
	}

	Numbers numbers(String name) {
		return Json.readNumbers(json.get(name));
	}
}
