package org.caudal.report.runs;

import java.util.List;
import java.util.stream.Stream;

import org.apache.commons.lang3.Validate;
import org.caudal.messages.Messages;
import org.caudal.report.Amounts;
import org.caudal.report.Json;
import org.caudal.report.analysis.PolicyReport;
import org.caudal.report.analysis.RunReport;
import org.caudal.report.compare.Comparison;
import org.caudal.report.compare.Difference;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/**
 * What was changed for a run since the one before it, and what that did.
 *
 * @param since the number of that run
 * @param count how many inputs differ
 * @param first the first few of them
 * @param amount the run's profit or cost less that run's; NaN where they cannot be compared
 * @param isUndecided whether the gaps leave it open which is the better
 */
public record Changes(int since, int count, List<Difference> first, double amount, boolean isUndecided) {
	private static final int MOST_KEPT = 6;

	/** Takes the run before, with its number, and then the run itself. */
	public static Changes between(int since, RunReport before, RunReport after) {
		Comparison comparison = new Comparison(List.of(before.outcome("1"), after.outcome("2")));
		List<Difference> inputs = comparison.inputs();
		// What lies between a plan and a policy is no effect of the inputs.
		double amount = before instanceof PolicyReport == after instanceof PolicyReport ? comparison.change(1)
				: Double.NaN;
		return new Changes(since, inputs.size(), inputs.stream().limit(MOST_KEPT).toList(), amount,
				Math.abs(amount) > 0 && comparison.isUndecided(1));
	}

	/** The same with fewer inputs spelled out. */
	public Changes upTo(int most) {
		return new Changes(since, count, first.stream().limit(most).toList(), amount, isUndecided);
	}

	/** A line for each of the first inputs, and one for the rest. */
	public List<String> lines() {
		if (count == 0) {
			return List.of(Messages.text("change.none"));
		}
		return Stream
				.concat(first.stream().map(Difference::sentence), Stream
						.of(Messages.text("change.more", count - first.size())).filter(any -> count > first.size()))
				.toList();
	}

	/** The amount with its sign, and with a warning if it proves nothing; "" if there is none. */
	public String amountText(String currency) {
		if (Double.isNaN(amount)) {
			return "";
		}
		String text = Amounts.signed(amount, currency);
		return isUndecided ? Messages.text("change.undecided", text) : text;
	}

	JsonObject json() {
		JsonObject json = new JsonObject();
		json.addProperty("since", since);
		json.addProperty("count", count);
		json.add("first", Json.array(first, Difference::json));
		json.add("amount", Json.number(amount));
		json.addProperty("undecided", isUndecided);
		return json;
	}

	static Changes of(JsonObject json) {
		List<Difference> first = json.getAsJsonArray("first").asList().stream().map(JsonElement::getAsJsonObject)
				.map(Difference::of).toList();
		Validate.isTrue(first.stream().allMatch(difference -> difference.values().size() == 2));
		return new Changes(json.get("since").getAsInt(), json.get("count").getAsInt(), first,
				Json.readNumber(json.get("amount")), json.get("undecided").getAsBoolean());
	}
}
