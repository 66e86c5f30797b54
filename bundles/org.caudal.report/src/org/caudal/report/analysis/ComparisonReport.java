package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.planning.Chart;
import org.caudal.report.Summary;
import org.caudal.report.Table;
import org.caudal.report.TextGrid;
import org.caudal.report.compare.Caution;
import org.caudal.report.compare.Comparison;
import org.caudal.report.compare.ComparisonData;
import org.caudal.report.compare.ComparisonPlots;
import org.caudal.report.compare.ComparisonPlots.Detail;
import org.caudal.report.compare.ComparisonTables;
import org.caudal.report.compare.Outcome;
import org.caudal.report.plot.PlantColours;
import org.caudal.report.plot.Plot;

import com.google.gson.JsonObject;

/** What changed between some runs, and what it cost. */
public record ComparisonReport(Comparison comparison, PlantColours colours) implements Report {
	private static final int MOST_DETAILED = 12;

	/**
	 * A run to compare.
	 *
	 * @param name what it is called
	 * @param report what it gave
	 */
	public record Named(String name, RunReport report) {
	}

	/** Takes at least two runs, the base first. Those that share a name are numbered. */
	public static ComparisonReport of(List<Named> runs) {
		List<Outcome> outcomes = new ArrayList<>();
		for (Named run : runs) {
			String name = runs.stream().filter(other -> other.name.equals(run.name)).count() == 1 ? run.name
					: run.name + " (" + (outcomes.size() + 1) + ")";
			outcomes.add(run.report.outcome(name));
		}
		return new ComparisonReport(new Comparison(outcomes),
				runs.stream().map(run -> run.report.colours()).reduce(PlantColours::with).orElseThrow());
	}

	@Override
	public String title() {
		return Messages.text("compare.title");
	}

	@Override
	public Study study() {
		return comparison.base().study();
	}

	@Override
	public String headline() {
		return comparison.verdict();
	}

	@Override
	public boolean isAlarming() {
		return comparison.runs().stream().anyMatch(run -> !run.hasFigures());
	}

	@Override
	public List<String> cautions() {
		return Caution.of(comparison).stream().map(Caution::text).toList();
	}

	@Override
	public List<Summary.Line> keyFigures() {
		return comparison.keyFigures();
	}

	@Override
	public Optional<Plot> keyPlot() {
		return charts().accounts().stream().findFirst();
	}

	/** The inputs that differ; empty if none does. */
	public Optional<Table> inputs() {
		return figures().inputs();
	}

	/** The main figures of each run. */
	public Table summary() {
		return figures().figures();
	}

	private Stream<Table> mainTables() {
		return Stream.concat(inputs().stream(), Stream.of(summary(), figures().accounts(), figures().plants()));
	}

	@Override
	public List<Table> tables() {
		return Stream.of(mainTables(), figures().output().stream(), figures().money().stream(),
				charts().plants().stream().limit(MOST_DETAILED).map(Detail::table)).flatMap(tables -> tables).toList();
	}

	/** The charts by topic, each with the tables that explain it. */
	public List<Chapter> chapters() {
		ComparisonPlots charts = charts();
		return Chapter.filled(List.of(
				new Chapter(Chapter.Group.POWER, Messages.text("compare.plantsTopic"),
						List.of(section(Optional.of(charts.energy()), figures().plants()))),
				new Chapter(Chapter.Group.POWER, Messages.text("compare.periodsTopic"),
						Stream.concat(charts.moves().stream().map(Section::of),
								figures().output().map(Section::of).stream()).toList()),
				new Chapter(Chapter.Group.POWER, Messages.text("compare.eachPlant"), sections(charts.plants())),
				new Chapter(Chapter.Group.WATER, Chart.WATER.label(), sections(charts.reservoirs())),
				new Chapter(Chapter.Group.MONEY, Messages.text("compare.accounts"), accounts(charts.accounts())),
				new Chapter(Chapter.Group.MONEY, Messages.text("compare.periodsTopic"),
						figures().money().map(table -> section(charts.money(), table)).stream().toList())));
	}

	private List<Section> accounts(List<Plot> plots) {
		List<Table> table = List.of(figures().accounts());
		return plots.isEmpty() ? List.of(Section.of(table.get(0)))
				: plots.stream().map(plot -> new Section(plot.title(), List.of(plot), table)).toList();
	}

	private static Section section(Optional<Plot> plot, Table table) {
		return new Section(table.title(), plot.filter(Plot::hasMarks).stream().toList(), List.of(table));
	}

	private static List<Section> sections(List<Detail> details) {
		return details.stream()
				.map(detail -> new Section(detail.name(), List.of(detail.plot()), List.of(detail.table()))).toList();
	}

	@Override
	public List<Plot> plots() {
		return chapters().stream().flatMap(chapter -> chapter.sections().stream().limit(MOST_DETAILED))
				.flatMap(section -> section.plots().stream())
				.filter(Predicate.not(keyPlot().stream().toList()::contains)).toList();
	}

	@Override
	public List<String> notes() {
		return Stream
				.concat(Stream.of(Messages.text("compare.sameInputs")).filter(any -> comparison.inputs().isEmpty()),
						Stream.of(Messages.text("compare.basis", comparison.base().name())))
				.toList();
	}

	@Override
	public JsonObject json() {
		return new ComparisonData(comparison).json();
	}

	@Override
	public List<OutputTable> sheets() {
		return new ComparisonData(comparison).sheets();
	}

	/** Without the tables by period, which may run to thousands of lines. */
	@Override
	public String text() {
		return TextGrid.paragraphs(Stream.concat(Stream.of(headline()), cautions().stream()).toList())
				+ mainTables().map(table -> "\n" + table).collect(Collectors.joining()) + "\n"
				+ TextGrid.paragraphs(notes());
	}

	private ComparisonTables figures() {
		return new ComparisonTables(comparison);
	}

	private ComparisonPlots charts() {
		return new ComparisonPlots(comparison, colours);
	}
}
