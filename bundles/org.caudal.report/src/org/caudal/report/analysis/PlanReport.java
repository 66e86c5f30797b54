package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.Chart;
import org.caudal.planning.Result;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.report.Breakdown;
import org.caudal.report.BreakdownTables;
import org.caudal.report.Figures;
import org.caudal.report.ResultJson;
import org.caudal.report.ResultTables;
import org.caudal.report.ScheduleTables;
import org.caudal.report.Summary;
import org.caudal.report.Table;
import org.caudal.report.TextGrid;
import org.caudal.report.compare.Outcome;
import org.caudal.report.plot.PlantColours;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.ProfitPlots;
import org.caudal.report.plot.SeriesPlots;

import com.google.gson.JsonObject;

/** The outcome of a solve. With no plan it has only its summary and its notes. */
public record PlanReport(Result result, PlantColours colours) implements RunReport {
	private static final int MOST_CHARTED = 12;
	private static final int TERMINAL_COLUMNS = 10;

	/** With the colours that the plants' names give. */
	public PlanReport(Result result) {
		this(result, PlantColours.of(result.study()));
	}

	@Override
	public RunReport coloured(PlantColours earlier) {
		return new PlanReport(result, earlier.extendedTo(study()));
	}

	@Override
	public String title() {
		return Messages.text("report.plan");
	}

	@Override
	public Study study() {
		return result.study();
	}

	@Override
	public Outcome outcome(String name) {
		return Outcome.of(name, result);
	}

	@Override
	public Status status() {
		return result.status();
	}

	/** The figures that come first. */
	public Summary summary() {
		return new Summary(result);
	}

	@Override
	public String headline() {
		String money = summary().inBrief().headline() + ".";
		return !result.hasReliability() || Double.isNaN(result.achievedReliability()) ? money
				: Messages.text(StudyScenarios.hasWaterOrOutages(study()) ? "report.holds" : "report.covers", money,
						Figures.share(result.achievedReliability()), Figures.percent(result.requiredReliability()));
	}

	@Override
	public boolean isAlarming() {
		return summary().isUnreliable() || result.status() != Status.OPTIMAL;
	}

	@Override
	public List<Table> tables() {
		Summary summary = summary();
		Table figures = new Table(
				Messages.text("table.summary"), List.of("", ""), Stream
						.of(summary.outcome(), summary.quality(),
								List.of(List.of(new Summary.Line(Messages.text("report.status"), summary.status())),
										summary.run()))
						.flatMap(List::stream).flatMap(List::stream)
						.map(line -> List.of((line.isPart() ? "\u2003" : "") + line.label(), line.value())).toList(),
				1);
		return Stream.concat(Stream.of(figures), details()).toList();
	}

	private Stream<Table> details() {
		return result.plan().stream().flatMap(plan -> {
			BreakdownTables money = new BreakdownTables(new Breakdown(study(), plan));
			return Stream.of(study().getContracts().isEmpty() ? List.<Table>of() : List.of(money.byContract()),
					List.of(money.byPlant(), money.byPeriod()), new ScheduleTables(study(), plan.schedule()).all())
					.flatMap(List::stream);
		});
	}

	@Override
	public List<Summary.Line> keyFigures() {
		return summary().inBrief().keyFigures();
	}

	@Override
	public Optional<Plot> keyPlot() {
		return result.plan().map(plan -> new SeriesPlots(study(), plan.schedule(), colours).generation())
				.filter(Plot::hasMarks);
	}

	@Override
	public List<Chapter> chapters() {
		List<Chapter> chapters = new ArrayList<>();
		result.plan().ifPresent(plan -> {
			SeriesPlots series = new SeriesPlots(study(), plan.schedule(), colours);
			Breakdown breakdown = new Breakdown(study(), plan);
			BreakdownTables money = new BreakdownTables(breakdown);
			ProfitPlots profit = new ProfitPlots(breakdown, money);
			chapters.add(new Chapter(Chapter.Group.MONEY, money.measure(), List.of(Section.of(money.byPlant()),
					chart(profit.byPlant(colours)), Section.of(money.byPeriod()), chart(profit.byPeriod()))));
			if (!plan.profits().isEmpty()) {
				chapters.add(new Chapter(Chapter.Group.MONEY, Messages.text("report.spread"),
						List.of(Section.of(profit.spread()))));
			}
			for (Chart chart : Chart.values()) {
				chapters.add(new Chapter(Chapter.Group.of(chart), chart.label(),
						series.of(chart).entrySet().stream().map(subject -> new Section(subject.getKey(),
								subject.getValue(), chart == Chart.POSITION ? List.of(money.byContract()) : List.of()))
								.toList()));
			}
		});
		chapters.sort(Comparator.comparing(Chapter::group));
		return Chapter.filled(chapters);
	}

	/** Its title tells it from the table of the same figures. */
	private static Section chart(Plot plot) {
		return new Section(Messages.text("report.chart", plot.title()), List.of(plot), List.of());
	}

	@Override
	public List<Plot> plots() {
		return chapters().stream().flatMap(chapter -> chapter.sections().stream().limit(MOST_CHARTED))
				.flatMap(section -> section.plots().stream()).filter(Plot::hasMarks).toList();
	}

	@Override
	public List<String> notes() {
		return Stream.concat(result.messages().stream(), summary().basis().stream()).toList();
	}

	@Override
	public JsonObject json() {
		return ResultJson.of(result);
	}

	@Override
	public List<OutputTable> sheets() {
		return ResultTables.of(result);
	}

	@Override
	public String text() {
		Summary summary = summary();
		Settings settings = study().getSettings();
		return Stream.of(
				Stream.of(TextGrid.paragraphs(
						Stream.of(settings.getName(), settings.getNotes()).filter(Objects::nonNull).toList()),
						Messages.text("text.status", summary.status()) + "\n"
								+ lines(1, Stream.concat(summary.outcome().stream(), summary.quality().stream())),
						TextGrid.paragraphs(notes())),
				details().flatMap(table -> table.split(TERMINAL_COLUMNS).stream()).map(Table::toString))
				.flatMap(blocks -> blocks).filter(block -> !block.isEmpty()).collect(Collectors.joining("\n"))
				+ lines(2, Stream.of(summary.run()));
	}

	private static String lines(int leftAlignedColumns, Stream<List<Summary.Line>> groups) {
		TextGrid grid = new TextGrid(leftAlignedColumns);
		groups.forEach(group -> {
			grid.add(List.of());
			group.forEach(line -> grid.add(List.of((line.isPart() ? "  " : "") + line.label(), line.value())));
		});
		return grid.toString();
	}
}
