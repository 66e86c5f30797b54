package org.caudal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

import org.caudal.io.history.History;
import org.caudal.io.history.Unit;
import org.caudal.messages.Messages;
import org.caudal.messages.StoredText;

import com.google.gson.JsonObject;

/** What was understood of a history, for people and for scripts. */
public record HistoryReport(History history) {
	private static final int GAPS_NAMED = 5;

	/** The figures, each with its label. */
	public List<Summary.Line> lines() {
		DoubleSummaryStatistics values = history.present().summaryStatistics();
		return List.of(
				new Summary.Line(Messages.text("history.unit"),
						history.unit().map(Unit::text).orElse(Messages.text("history.noUnit"))),
				new Summary.Line(Messages.text("history.dates"),
						Messages.text("history.range", history.first(), history.last())),
				new Summary.Line(Messages.text("history.values"),
						Messages.text("history.count", values.getCount(), history.step())),
				new Summary.Line(Messages.text("history.missing"), Figures.fixed(history.missing(), 0)),
				new Summary.Line(Messages.text("history.mean"), Figures.brief(values.getAverage())),
				new Summary.Line(Messages.text("history.extremes"),
						Messages.text("history.range", Figures.brief(values.getMin()), Figures.brief(values.getMax()))),
				new Summary.Line(Messages.text("history.sum"), Figures.fixed(values.getSum(), 2)));
	}

	/** The form that was recognised, what was left out, and where the gaps are. */
	public List<String> messages() {
		List<String> messages = new ArrayList<>(history.notes());
		List<String> gaps = history.gaps(GAPS_NAMED + 1).entrySet().stream()
				.map(gap -> Messages.text("history.gap", gap.getValue(), gap.getKey())).toList();
		if (!gaps.isEmpty()) {
			messages.add(
					Messages.text("history.gaps", String.join("; ", gaps.subList(0, Math.min(GAPS_NAMED, gaps.size())))
							+ (gaps.size() > GAPS_NAMED ? "; …" : "")));
		}
		return messages;
	}

	/** For a terminal. */
	public String text() {
		TextGrid grid = new TextGrid(2);
		lines().forEach(line -> grid.add(List.of(line.label(), line.value())));
		return history.origin() + "\n\n" + grid + "\n" + TextGrid.paragraphs(messages());
	}

	/** For scripts. */
	public JsonObject json() {
		DoubleSummaryStatistics values = history.present().summaryStatistics();
		JsonObject json = new JsonObject();
		json.addProperty("source", StoredText.of(history.origin()));
		json.addProperty("unit", history.unit().map(Unit::text).orElse(null));
		json.addProperty("first", history.first().toString());
		json.addProperty("last", history.last().toString());
		json.addProperty("step", history.step().iso());
		json.addProperty("date_column", history.timing().dateColumn());
		json.addProperty("stamps", history.timing().stamps().keyword());
		json.addProperty("count", values.getCount());
		json.addProperty("missing", history.missing());
		json.add("mean", Json.number(values.getAverage()));
		json.add("sum", Json.number(values.getSum()));
		json.add("min", Json.number(values.getMin()));
		json.add("max", Json.number(values.getMax()));
		json.add("messages", Json.messages(messages()));
		return json;
	}
}
