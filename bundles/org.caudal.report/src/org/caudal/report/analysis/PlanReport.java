package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.Chart;
import org.caudal.planning.Plan;
import org.caudal.planning.Result;
import org.caudal.report.Figures;
import org.caudal.report.ResultJson;
import org.caudal.report.ResultTables;
import org.caudal.report.ScheduleTables;
import org.caudal.report.Summary;
import org.caudal.report.Table;
import org.caudal.report.plot.PlanPlots;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.SeriesPlots;

import com.google.gson.JsonObject;

/** A result that has a plan. */
public record PlanReport(Result result) implements Report {
	private static final int MOST_CHARTED = 12;

	@Override
	public String title() {
		return Messages.text("report.plan");
	}

	@Override
	public Study study() {
		return result.study();
	}

	@Override
	public String headline() {
		Summary summary = new Summary(result);
		String money = summary.objectiveLabel() + ": "
				+ Figures.money(result.objective(), study().getSettings().getCurrency()) + ".";
		return study().getDemand().isEmpty() ? money
				: Messages.text("report.covers", money, Figures.share(result.achievedReliability()),
						Figures.percent(result.requiredReliability()));
	}

	@Override
	public boolean isAlarming() {
		return new Summary(result).isUnreliable() || result.status() != Status.OPTIMAL;
	}

	@Override
	public List<Table> tables() {
		Summary summary = new Summary(result);
		List<Summary.Line> status = List.of(new Summary.Line(Messages.text("report.status"), summary.status()));
		List<Summary.Line> seed = List
				.of(new Summary.Line(Messages.text("report.seed"), Integer.toString(study().getSettings().getSeed())));
		Table figures = new Table(Messages.text("table.summary"), List.of("", ""),
				Stream.of(summary.money(), summary.risk(), summary.reliability(), status, summary.proof(),
						summary.run(), seed).flatMap(List::stream)
						.map(line -> List.of((line.isPart() ? "\u2003" : "") + line.label(), line.value())).toList(),
				1);
		return Stream.concat(Stream.of(figures),
				new ScheduleTables(study(), result.plan().orElseThrow().schedule()).all().stream()).toList();
	}

	@Override
	public List<Plot> plots() {
		Plan plan = result.plan().orElseThrow();
		SeriesPlots series = new SeriesPlots(study(), plan.schedule());
		List<Plot> plots = new ArrayList<>();
		for (Chart chart : Chart.values()) {
			series.of(chart).values().stream().limit(MOST_CHARTED).flatMap(List::stream).filter(Plot::hasMarks)
					.forEach(plots::add);
			if (chart == Chart.OUTPUT && !plan.profits().isEmpty()) {
				plots.add(new PlanPlots(study(), plan).profit());
			}
		}
		return plots;
	}

	@Override
	public List<String> notes() {
		return result.messages();
	}

	@Override
	public JsonObject json() {
		return ResultJson.of(result);
	}

	@Override
	public List<OutputTable> sheets() {
		return ResultTables.of(result);
	}
}
