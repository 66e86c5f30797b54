package org.caudal.report.runs;

import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

import org.apache.commons.lang3.Validate;
import org.caudal.messages.Messages;
import org.caudal.model.schema.Names;
import org.caudal.optimization.Status;
import org.caudal.report.Amounts;
import org.caudal.report.Json;
import org.caudal.report.PlanFile;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.compare.Outcome;
import org.caudal.report.plot.PlantColours;
import org.caudal.report.policy.PolicyFile;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/**
 * What a list of runs shows of one, so that the list needs no result to be read.
 *
 * @param id the name of its files, without their extensions
 * @param number its place among its study's runs, from 1
 * @param name what the planner calls it; or ""
 * @param made when it ended
 * @param gist what it gave
 * @param changes empty for the first, and where the one before could not be read
 * @param colours those of its plants, and of the plants of the runs before it
 */
public record RunCard(String id, int number, String name, Instant made, Gist gist, Optional<Changes> changes,
		PlantColours colours) {

	static final String PREFIX = "run-";

	/**
	 * What a run gave.
	 *
	 * @param content what is kept of it
	 * @param status how it ended
	 * @param figure its objective, or a policy's mean in the model; NaN if it has none
	 * @param isCost whether that is a cost
	 * @param currency which may be null
	 * @param inputs the {@link Fingerprint} of its study
	 */
	public record Gist(Content content, Status status, double figure, boolean isCost, String currency, String inputs) {
	}

	/** What is kept of a run, besides its inputs. */
	public enum Content {
		PLAN(PlanFile.EXTENSION), POLICY(PolicyFile.EXTENSION),
		/** Only why it gave neither. */
		MESSAGES("zip");

		private final String extension;

		Content(String extension) {
			this.extension = extension;
		}

		String extension() {
			return extension;
		}

		static Content of(RunReport report) {
			if (report instanceof PolicyReport policy) {
				return policy.result().policy().isPresent() ? POLICY : MESSAGES;
			}
			return report.status().hasValues() ? PLAN : MESSAGES;
		}
	}

	/** The card of a run that has just ended. Its id is its own even if two windows number their runs alike. */
	public static RunCard of(int number, String name, RunReport report) {
		Outcome outcome = report.outcome(name);
		return new RunCard(PREFIX + number + "-" + UUID.randomUUID().toString().substring(0, 8), number, name,
				Instant.now(), new Gist(Content.of(report), report.status(), outcome.objective(), outcome.isCost(),
						outcome.currency(), Fingerprint.of(report.study())),
				Optional.empty(), report.colours());
	}

	/** Its name, or "Run 3" if it has none. */
	public String title() {
		return name.isEmpty() ? Messages.text("card.untitled", number) : name;
	}

	/** What it earns or costs, in brief; or why it has no such figure. */
	public String result() {
		if (gist.content == Content.MESSAGES) {
			return Messages.text("status." + gist.status.name().toLowerCase(Locale.ROOT));
		}
		String amount = Amounts.brief(gist.figure, gist.currency);
		String figure = gist.isCost ? Messages.text("card.cost", amount) : amount;
		return gist.content == Content.POLICY ? Messages.text("card.policy", figure) : figure;
	}

	/** The same under another name. */
	public RunCard named(String other) {
		return new RunCard(id, number, Names.tidy(other), made, gist, changes, colours);
	}

	/** The same, once it is known what was changed for it. */
	public RunCard with(Changes known) {
		return new RunCard(id, number, name, made, gist, Optional.of(known), colours);
	}

	JsonObject json() {
		JsonObject json = new JsonObject();
		json.addProperty("number", number);
		json.addProperty("name", name);
		json.addProperty("made", made.toString());
		json.addProperty("content", gist.content.name().toLowerCase(Locale.ROOT));
		json.addProperty("status", gist.status.name().toLowerCase(Locale.ROOT));
		json.add("figure", Json.number(gist.figure));
		json.addProperty("cost", gist.isCost);
		json.addProperty("currency", gist.currency);
		json.addProperty("inputs", gist.inputs);
		changes.ifPresent(known -> json.add("changes", known.json()));
		JsonObject byName = new JsonObject();
		colours.byName().forEach(byName::addProperty);
		json.add("colours", byName);
		return json;
	}

	static RunCard of(String id, JsonObject json) {
		Gist gist = new Gist(Content.valueOf(json.get("content").getAsString().toUpperCase(Locale.ROOT)),
				Status.valueOf(json.get("status").getAsString().toUpperCase(Locale.ROOT)),
				Json.readNumber(json.get("figure")), json.get("cost").getAsBoolean(),
				json.get("currency") instanceof JsonPrimitive currency ? currency.getAsString() : null,
				json.get("inputs").getAsString());
		Validate.isTrue(gist.status != Status.UNBOUNDED);
		Map<String, Integer> colours = new TreeMap<>();
		json.getAsJsonObject("colours").asMap()
				.forEach((plant, colour) -> colours.put(plant, colour.getAsInt() & 0xFFFFFF));
		return new RunCard(id, json.get("number").getAsInt(), json.get("name").getAsString(),
				Instant.parse(json.get("made").getAsString()), gist,
				Optional.ofNullable(json.getAsJsonObject("changes")).map(Changes::of), new PlantColours(colours));
	}
}
