package org.caudal.report.compare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.Vocabulary;
import org.caudal.report.Figures;
import org.caudal.report.Json;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/**
 * An input that is not the same in all of some runs. It holds ids, so it can be stored and worded in any language.
 *
 * @param kind what its values are
 * @param table the name of the study's table
 * @param element whose input it is, by its name in the first run that has it; or ""
 * @param column the name of the column; or "" for the table's own values
 * @param place the period, or the scenario and the period; or ""
 * @param unit the unit of the values; or ""
 * @param count for a mean, how many of the values behind it differ; 0 if they cannot be paired
 * @param values one for each run: "" for a blank, and empty where the run lacks the element
 */
public record Difference(Kind kind, String table, String element, String column, String place, String unit, int count,
		List<Optional<String>> values) {

	private static final int LONGEST_TEXT = 40;

	/** What the values are. */
	public enum Kind {
		/** The input itself. */
		VALUE,
		/** The element's name, which some runs lack. */
		PRESENCE,
		/** The element's name, which has changed. */
		NAME,
		/** The mean of many values. */
		MEAN,
		/** The number of periods or of scenarios. */
		COUNT,
		/** For what has no short form: a number, which is the same for runs that agree. */
		VERSION;

		/** Its name in JSON and tables. */
		public String id() {
			return name().toLowerCase(Locale.ROOT);
		}
	}

	/** Reads what {@link #json} writes. */
	public static Difference of(JsonObject json) {
		return new Difference(Kind.valueOf(json.get("kind").getAsString().toUpperCase(Locale.ROOT)),
				json.get("table").getAsString(), json.get("element").getAsString(), json.get("column").getAsString(),
				json.get("place").getAsString(), json.get("unit").getAsString(), json.get("count").getAsInt(),
				json.getAsJsonArray("values").asList().stream()
						.map(value -> value.isJsonNull() ? Optional.<String>empty() : Optional.of(value.getAsString()))
						.toList());
	}

	/** For scripts, and for storing. */
	public JsonObject json() {
		JsonObject json = new JsonObject();
		json.addProperty("kind", kind.id());
		json.addProperty("table", table);
		json.addProperty("element", element);
		json.addProperty("column", column);
		json.addProperty("place", place);
		json.addProperty("unit", unit);
		json.addProperty("count", count);
		json.add("values",
				Json.array(values, value -> value.<JsonElement>map(JsonPrimitive::new).orElse(JsonNull.INSTANCE)));
		return json;
	}

	/** Which input it is, such as "Tebsa: Maximum power (MW)". */
	public String label() {
		String input = kind == Kind.PRESENCE ? schema().map(StudyTable::rowType).map(Studies::label).orElse(table)
				: field().map(Column::label).or(() -> schema().map(StudyTable::label)).orElse(table);
		String owner = element.isEmpty() && kind == Kind.VERSION && field().isPresent() ? schema().orElseThrow().label()
				: element;
		String whose = owner.isEmpty() ? input : Messages.text("plot.of", owner, input);
		String measured = unit.isEmpty() ? whose : Messages.text("change.unit", whose, Vocabulary.term(unit));
		return switch (kind) {
		case MEAN ->
			count > 0 ? Messages.text("change.meanOf", measured, count) : Messages.text("change.mean", measured);
		case COUNT -> Messages.text("change.count", measured);
		default -> place.isEmpty() ? measured : Messages.text("change.in", measured, place);
		};
	}

	/** Its value in one run, for people. */
	public String text(int run) {
		if (kind == Kind.PRESENCE) {
			return values.get(run).isPresent() ? Messages.text("change.present") : Messages.text("change.absent");
		}
		return values.get(run).map(this::text).orElse(Messages.text("change.absent"));
	}

	private String text(String value) {
		if (kind == Kind.VERSION) {
			return Messages.text("change.version", value);
		} else if (value.isEmpty()) {
			return field().map(Column::defaultText).filter(text -> !text.isEmpty() && kind == Kind.VALUE)
					.map(text -> Messages.text("change.default", plain(text))).orElse(Messages.text("change.blank"));
		}
		// Rounding must not make a change look like none.
		boolean hidden = values.stream().flatMap(Optional::stream)
				.anyMatch(other -> !other.equals(value) && plain(other).equals(plain(value)));
		return hidden ? isNumber(value) ? Formats.number(value) : value : plain(value);
	}

	private String plain(String value) {
		return isNumber(value) ? Figures.brief(Double.parseDouble(value))
				: StringUtils.abbreviate(field().map(known -> known.shown(value)).orElse(value), "…", LONGEST_TEXT);
	}

	/** Whether one of its values is a number, and not a name that looks like one. */
	boolean isNumber(String value) {
		return field().map(Column::isNumeric).orElse(kind != Kind.PRESENCE) && NumberUtils.isParsable(value);
	}

	/** How it went from the first run to the second. */
	public String sentence() {
		return switch (kind) {
		case PRESENCE ->
			values.get(0).isEmpty() ? Messages.text("change.added", element) : Messages.text("change.removed", element);
		case NAME -> Messages.text("change.renamed", text(0), text(1));
		case VERSION -> Messages.text("change.other", label());
		default -> Messages.text("change.from", label(), text(0), text(1));
		};
	}

	private Optional<StudyTable> schema() {
		return StudyTable.named(table);
	}

	private Optional<Column> field() {
		return schema().flatMap(known -> Column.named(known.rowType(), column));
	}
}
