package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.StudyTable;
import org.caudal.model.schema.Vocabulary;
import org.caudal.planning.Reliability;
import org.caudal.planning.experiment.Coverage;
import org.caudal.planning.experiment.Validation;
import org.caudal.report.FailureCauses;
import org.caudal.report.Figures;
import org.caudal.report.Json;
import org.caudal.report.ResultTables;
import org.caudal.report.Table;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.Trace;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/**
 * A plan measured on unseen scenarios.
 *
 * @param validation what was found
 * @param paired whether tables that were not joined were combined as independent
 */
public record ValidationReport(Validation validation, boolean paired) implements Report {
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
		String verdict = Messages.text("validation." + verdict(), Figures.share(validation.coverage().reliability()),
				Figures.percent(validation.result().requiredReliability()), listed(unseen()));
		return own().isEmpty() ? verdict : verdict + " " + Messages.text("validation.partial", listed(own()));
	}

	@Override
	public boolean isAlarming() {
		return validation.verdict() != Validation.Verdict.HOLDS || !own().isEmpty();
	}

	@Override
	public List<Table> tables() {
		Coverage coverage = validation.coverage();
		List<List<String>> figures = new ArrayList<>(List.of(
				List.of(Messages.text("validation.unseen", measured().scenarios()),
						Figures.share(coverage.reliability())),
				List.of(Messages.text("validation.interval", Figures.percent(coverage.confidence())),
						Messages.text("history.range", Figures.share(coverage.interval().low()),
								Figures.share(coverage.interval().high()))),
				List.of(Messages.text("validation.own"), Figures.share(validation.result().achievedReliability()))));
		if (!measured().unservedMwh().isEmpty()) {
			figures.add(List.of(Messages.text("validation.unserved"), Figures.fixed(coverage.totalUnservedMwh(), 2)));
		}
		List<Table> tables = new ArrayList<>(
				List.of(new Table(Messages.text("table.summary"), List.of("", ""), figures, 1)));
		new FailureCauses(measured()).table().filter(any -> !validation.isOfDemandAlone()).ifPresent(tables::add);
		List<List<String>> rows = failures().stream().limit(PERIODS_LISTED)
				.map(each -> List.of(each.market, study().getPeriods().get(each.period).getName(),
						Figures.share(each.probability), Figures.fixed(each.unservedMwh, 2)))
				.toList();
		if (!rows.isEmpty()) {
			tables.add(new Table(Messages.text("validation.periods", rows.size(), failures().size()),
					List.of(Messages.text("validation.market"), Messages.text("text.period"),
							Messages.text("validation.short"), Messages.text("validation.unserved")),
					rows, 2));
		}
		return tables;
	}

	@Override
	public List<Plot> plots() {
		List<Plot> plots = new ArrayList<>();
		measured().failure().forEach((market, failure) -> {
			plots.add(Plot.overPeriods(study(), Messages.text("validation.short") + ": " + market, "%",
					List.of(Trace.of(Trace.Mark.BARS, "", Trace.ALARM,
							Numbers.generate(failure.size(), t -> 100 * failure.get(t))))));
			plots.add(Plot.overPeriods(study(), Messages.text("validation.unserved") + ": " + market, "MWh", List
					.of(Trace.of(Trace.Mark.BARS, "", Trace.MAIN, measured().unservedMwh().get(market)))));
		});
		List<Trace> dry = new ArrayList<>();
		measured().lackOfWater().forEach((reservoir, lack) -> dry.add(Trace.of(Trace.Mark.LINE, reservoir,
				Trace.colour(dry.size()), Numbers.generate(lack.size(), t -> 100 * lack.get(t)))));
		if (!dry.isEmpty()) {
			plots.add(Plot.overPeriods(study(), Messages.text("validation.dry"), "%", dry));
		}
		return plots;
	}

	@Override
	public List<String> notes() {
		List<String> notes = new ArrayList<>();
		if (!validation.source().isEmpty()) {
			notes.add(Messages.text(validation.isOfDemandAlone() ? "validation.source" : "validation.sources",
					validation.source()));
		}
		validation.outageSeed().ifPresent(seed -> notes.add(Messages.text("validation.outages", seed)));
		if (paired) {
			notes.add(Messages.text("validation.paired"));
		}
		notes.add(Messages.text("validation.basis"));
		long draws = Math.round(validation.unseen().draws());
		if (draws < Math.round(measured().effectiveScenarios())) {
			notes.add(Messages.text("validation.draws", draws));
		}
		if (validation.unseen().leftOut() > 0) {
			notes.add(Messages.text("validation.leftOut", validation.unseen().leftOut()));
		}
		return notes;
	}

	@Override
	public JsonObject json() {
		JsonObject json = totals();
		json.add("periods", Json.array(study().getPeriods(), period -> new JsonPrimitive(period.getName())));
		json.add("failure_probability", Json.byName(measured().failure()));
		json.add("unserved_mwh", Json.byName(measured().unservedMwh()));
		json.add("water_failure_probability", Json.byName(measured().lackOfWater()));
		return json;
	}

	@Override
	public List<OutputTable> sheets() {
		return Stream.of(ResultTables.summary(totals()),
				ResultTables.byPeriod(study(), "failure_probability", measured().failure()),
				ResultTables.byPeriod(study(), "unserved_mwh", measured().unservedMwh()),
				ResultTables.byPeriod(study(), "water_failure_probability", measured().lackOfWater()))
				.filter(table -> table.header().size() > 1).toList();
	}

	private JsonObject totals() {
		Coverage coverage = validation.coverage();
		JsonObject reliability = new JsonObject();
		reliability.addProperty("required", validation.result().requiredReliability());
		reliability.addProperty("achieved", coverage.reliability());
		reliability.addProperty("low", coverage.interval().low());
		reliability.addProperty("high", coverage.interval().high());
		reliability.addProperty("confidence", coverage.confidence());
		reliability.addProperty("scenarios", measured().scenarios());
		new FailureCauses(measured()).addTo(reliability);
		JsonObject json = new JsonObject();
		json.addProperty("verdict", verdict());
		json.add("unseen", Json.array(unseen(), JsonPrimitive::new));
		json.add("not_unseen", Json.array(own(), JsonPrimitive::new));
		json.add("reliability", reliability);
		json.addProperty("expected_unserved_mwh", coverage.totalUnservedMwh());
		json.add("messages", Json.messages(notes()));
		return json;
	}

	private Reliability measured() {
		return validation.coverage().measured();
	}

	private List<String> unseen() {
		return Stream.concat(validation.unseen().tables().stream().map(table -> new StudyTable(table).name()),
				validation.outageSeed().stream().mapToObj(any -> "outages")).toList();
	}

	private List<String> own() {
		return validation.unseen().own().stream().map(table -> new StudyTable(table).name()).toList();
	}

	private static String listed(List<String> tables) {
		List<String> names = tables.stream().map(Vocabulary::term).toList();
		int last = names.size() - 1;
		return last < 1 ? String.join("", names)
				: Messages.text("validation.and", String.join(", ", names.subList(0, last)), names.get(last));
	}

	private String verdict() {
		return validation.verdict().name().toLowerCase(Locale.ROOT);
	}

	private List<Failure> failures() {
		return measured().failure().entrySet().stream()
				.flatMap(market -> IntStream.range(0, market.getValue().size())
						.mapToObj(t -> new Failure(market.getKey(), t, market.getValue().get(t),
								measured().unservedMwh().get(market.getKey()).get(t))))
				.filter(each -> each.probability > 0)
				.sorted(Comparator.comparingDouble(Failure::probability).reversed()).toList();
	}
}
