package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.planning.experiment.Coverage;
import org.caudal.planning.experiment.Validation;
import org.caudal.report.Figures;
import org.caudal.report.Json;
import org.caudal.report.ResultTables;
import org.caudal.report.Table;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.Trace;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** A plan measured on unseen demand. */
public record ValidationReport(Validation validation) implements Report {
	private static final int PERIODS_LISTED = 24;

	private record Failure(String market, int period, double probability, double unservedMwh) {
	}

	@Override
	public String title() {
		return Messages.text("validation.title");
	}

	@Override
	public Study study() {
		return validation.result().study();
	}

	@Override
	public String headline() {
		return Messages.text("validation." + verdict(), Figures.share(validation.coverage().reliability()),
				Figures.percent(validation.result().requiredReliability()));
	}

	@Override
	public boolean isAlarming() {
		return validation.verdict() != Validation.Verdict.HOLDS;
	}

	@Override
	public List<Table> tables() {
		Coverage coverage = validation.coverage();
		Table figures = new Table(Messages.text("table.summary"), List.of("", ""), List.of(
				List.of(Messages.text("validation.unseen", coverage.scenarios()),
						Figures.share(coverage.reliability())),
				List.of(Messages.text("validation.interval", Figures.percent(coverage.confidence())),
						Messages.text("history.range", Figures.share(coverage.interval().low()),
								Figures.share(coverage.interval().high()))),
				List.of(Messages.text("validation.own"), Figures.share(validation.result().achievedReliability())),
				List.of(Messages.text("validation.unserved"), Figures.fixed(coverage.totalUnservedMwh(), 2))), 1);
		List<List<String>> rows = failures().stream().limit(PERIODS_LISTED)
				.map(each -> List.of(each.market, study().getPeriods().get(each.period).getName(),
						Figures.share(each.probability), Figures.fixed(each.unservedMwh, 2)))
				.toList();
		return rows.isEmpty() ? List.of(figures)
				: List.of(figures,
						new Table(Messages.text("validation.periods", rows.size(), failures().size()),
								List.of(Messages.text("validation.market"), Messages.text("text.period"),
										Messages.text("validation.short"), Messages.text("validation.unserved")),
								rows, 2));
	}

	@Override
	public List<Plot> plots() {
		List<Plot> plots = new ArrayList<>();
		validation.coverage().failure().forEach((market, failure) -> {
			plots.add(Plot.overPeriods(study(), Messages.text("validation.short") + ": " + market, "%",
					List.of(Trace.of(Trace.Mark.BARS, "", Trace.ALARM,
							Numbers.generate(failure.size(), t -> 100 * failure.get(t))))));
			plots.add(Plot.overPeriods(study(), Messages.text("validation.unserved") + ": " + market, "MWh", List
					.of(Trace.of(Trace.Mark.BARS, "", Trace.MAIN, validation.coverage().unservedMwh().get(market)))));
		});
		return plots;
	}

	@Override
	public List<String> notes() {
		List<String> notes = new ArrayList<>(
				List.of(Messages.text("validation.source", validation.source()), Messages.text("validation.basis")));
		if (validation.leftOut() > 0) {
			notes.add(Messages.text("validation.leftOut", validation.leftOut()));
		}
		return notes;
	}

	@Override
	public JsonObject json() {
		JsonObject json = totals();
		json.add("periods", Json.array(study().getPeriods(), period -> new JsonPrimitive(period.getName())));
		json.add("failure_probability", Json.byName(validation.coverage().failure()));
		json.add("unserved_mwh", Json.byName(validation.coverage().unservedMwh()));
		return json;
	}

	@Override
	public List<OutputTable> sheets() {
		return List.of(ResultTables.summary(totals()),
				ResultTables.byPeriod(study(), "failure_probability", validation.coverage().failure()),
				ResultTables.byPeriod(study(), "unserved_mwh", validation.coverage().unservedMwh()));
	}

	private JsonObject totals() {
		Coverage coverage = validation.coverage();
		JsonObject reliability = new JsonObject();
		reliability.addProperty("required", validation.result().requiredReliability());
		reliability.addProperty("achieved", coverage.reliability());
		reliability.addProperty("low", coverage.interval().low());
		reliability.addProperty("high", coverage.interval().high());
		reliability.addProperty("confidence", coverage.confidence());
		reliability.addProperty("scenarios", coverage.scenarios());
		JsonObject json = new JsonObject();
		json.addProperty("verdict", verdict());
		json.add("reliability", reliability);
		json.addProperty("expected_unserved_mwh", coverage.totalUnservedMwh());
		json.add("messages", Json.array(notes(), JsonPrimitive::new));
		return json;
	}

	private String verdict() {
		return validation.verdict().name().toLowerCase(Locale.ROOT);
	}

	private List<Failure> failures() {
		Coverage coverage = validation.coverage();
		return coverage.failure().entrySet().stream()
				.flatMap(market -> IntStream.range(0, market.getValue().size())
						.mapToObj(t -> new Failure(market.getKey(), t, market.getValue().get(t),
								coverage.unservedMwh().get(market.getKey()).get(t))))
				.filter(each -> each.probability > 0)
				.sorted(Comparator.comparingDouble(Failure::probability).reversed()).toList();
	}
}
