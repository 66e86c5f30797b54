package org.caudal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.planning.Reliability;

import com.google.gson.JsonObject;

/** How often a plan fails for demand, water or an outage, and in which market, reservoir or plant. */
public record FailureCauses(Reliability measured) {
	private static final int CULPRITS_SUMMARISED = 5;

	/** A row for each cause that occurs, followed by its culprits, the worst first; empty if nothing ever fails. */
	public Optional<Table> table() {
		List<List<String>> rows = new ArrayList<>();
		for (Reliability.Cause cause : Reliability.Cause.values()) {
			List<Reliability.Culprit> culprits = culprits(cause);
			String label = Messages.text("cause." + cause.id());
			if (culprits.size() > 1) {
				rows.add(List.of(label, Messages.text("cause.any"), share(measured.causes().get(cause))));
			}
			culprits.forEach(culprit -> rows.add(List.of(culprits.size() > 1 ? "" : label, culprit.element().getName(),
					share(culprit.probability()))));
		}
		return rows.isEmpty() ? Optional.empty()
				: Optional.of(new Table(Messages.text("table.failures"), List.of(Messages.text("cause.cause"),
						Messages.text("cause.where"), Messages.text("cause.share")), rows, 2));
	}

	/** The same for a summary, with only the worst culprits of each cause. */
	List<Summary.Line> lines() {
		List<Summary.Line> lines = new ArrayList<>();
		for (Reliability.Cause cause : Reliability.Cause.values()) {
			List<Reliability.Culprit> culprits = culprits(cause);
			if (!culprits.isEmpty()) {
				lines.add(new Summary.Line(Messages.text("summary.fails." + cause.id()),
						share(measured.causes().get(cause))));
			}
			culprits.stream().limit(CULPRITS_SUMMARISED).forEach(culprit -> lines
					.add(new Summary.Line(culprit.element().getName(), share(culprit.probability()), true)));
			if (culprits.size() > CULPRITS_SUMMARISED) {
				lines.add(new Summary.Line(Messages.text("summary.fails.more", culprits.size() - CULPRITS_SUMMARISED),
						"", true));
			}
		}
		return lines;
	}

	/** Adds {@code causes} and {@code culprits} to the JSON of a reliability. */
	public void addTo(JsonObject reliability) {
		JsonObject causes = new JsonObject();
		JsonObject culprits = new JsonObject();
		for (Reliability.Cause cause : Reliability.Cause.values()) {
			causes.add(cause.id(),
					Json.number(measured.causes().getOrDefault(cause, measured.achieved() == 1 ? 0 : Double.NaN)));
			JsonObject byName = new JsonObject();
			culprits(cause).forEach(culprit -> byName.addProperty(culprit.element().getName(), culprit.probability()));
			culprits.add(cause.id(), byName);
		}
		reliability.add("causes", causes);
		reliability.add("culprits", culprits);
	}

	private List<Reliability.Culprit> culprits(Reliability.Cause cause) {
		return measured.culprits().stream().filter(culprit -> culprit.cause() == cause && culprit.probability() > 0)
				.sorted(Comparator.comparingDouble(Reliability.Culprit::probability).reversed()).toList();
	}

	/** Rounded up, so that it adds up with a reliability that is rounded down, and a rare failure is never 0%. */
	private static String share(double probability) {
		return Figures.percent(Math.ceil(probability * 1e4 - 1e-6) / 1e4);
	}
}
