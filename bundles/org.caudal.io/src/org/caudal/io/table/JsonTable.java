package org.caudal.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.caudal.io.FileException;
import org.caudal.model.schema.Names;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/**
 * Lays JSON out as a table, with a row for each innermost record. A row also has the fields of the records around it,
 * so XM's day, entity and hourly values come out as in its own flat files.
 */
final class JsonTable {
	private final Map<String, Integer> columns = new LinkedHashMap<>();
	private final List<Sheet.Line> rows = new ArrayList<>();

	private final CellBudget budget;

	private JsonTable(Path file) {
		budget = new CellBudget(file);
	}

	/** The sheet's name is the metric that XM's API gives, if any. */
	static Sheet parse(Path file, String text) throws FileException {
		JsonElement root = JsonFiles.parse(file, JsonFrames.enclosed(text));
		String metric = "";
		if (root instanceof JsonObject object && object.remove("Metric") instanceof JsonObject about
				&& about.get("Id") instanceof JsonPrimitive id) {
			metric = id.getAsString();
		}
		JsonTable table = new JsonTable(file);
		table.add(JsonFrames.records(root), List.of());
		table.rows.add(0, new Sheet.Line(0, table.columns.keySet().stream().map(Cell::of).toList()));
		return new Sheet(file, metric, table.rows, false);
	}

	private void add(JsonElement element, List<Cell> inherited) throws FileException {
		if (element instanceof JsonArray array) {
			for (JsonElement item : array) {
				add(item, inherited);
			}
		} else if (element instanceof JsonObject object) {
			List<Cell> cells = new ArrayList<>(inherited);
			List<JsonElement> nested = new ArrayList<>();
			collect(object, cells, nested);
			if (nested.isEmpty()) {
				rows.add(new Sheet.Line(rows.size() + 1, cells));
			}
			budget.spend(rows.size(), cells.size());
			for (JsonElement array : nested) {
				add(array, cells);
			}
		}
	}

	private void collect(JsonObject object, List<Cell> cells, List<JsonElement> nested) {
		object.asMap().forEach((name, value) -> {
			if (value instanceof JsonObject inner) {
				collect(inner, cells, nested);
			} else if (value.isJsonArray()) {
				nested.add(value);
			} else {
				int column = columns.computeIfAbsent(name, key -> columns.size());
				cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.BLANK));
				cells.set(column, value.isJsonNull() ? Cell.BLANK : cell(Names.tidy(value.getAsString())));
			}
		});
	}

	/** Programs write decimal points, even in strings. */
	private static Cell cell(String text) {
		return new Cell(text.contains(",") ? Cell.Kind.TEXT : Cell.Kind.UNQUOTED, text);
	}
}
