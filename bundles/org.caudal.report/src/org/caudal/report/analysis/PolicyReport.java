package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.Chart;
import org.caudal.planning.Quantity;
import org.caudal.planning.policy.Bands;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.WaterValueCurve;
import org.caudal.report.Summary;
import org.caudal.report.Table;
import org.caudal.report.TextGrid;
import org.caudal.report.compare.Outcome;
import org.caudal.report.plot.PlantColours;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.PolicyPlots;
import org.caudal.report.plot.WaterValuePlots;
import org.caudal.report.policy.FirstStageTable;
import org.caudal.report.policy.PolicyJson;
import org.caudal.report.policy.PolicySheets;
import org.caudal.report.policy.PolicySummary;
import org.caudal.report.policy.PolicyTables;

import com.google.gson.JsonObject;

/** The outcome of a search for a policy. With no policy it has only its summary and its notes. */
public record PolicyReport(PolicyResult result, PlantColours colours) implements RunReport {
	private static final int MOST_CHARTED = 24;
	private static final int TERMINAL_COLUMNS = 5;
	private static final int TERMINAL_WIDTH = 120;
	private static final List<Quantity> WATER = List.of(Quantity.VOLUME_HM3, Quantity.SPILL_M3S);
	private static final List<Quantity> POWER = List.of(Quantity.NET_MW, Quantity.OUTPUT_MW, Quantity.SHORTFALL_MW,
			Quantity.PUMPING_MW, Quantity.STORED_MWH, Quantity.LINE_FLOW_MW, Quantity.FUEL_MMBTU);

	/** With the colours that the plants' names give. */
	public PolicyReport(PolicyResult result) {
		this(result, PlantColours.of(result.study()));
	}

	@Override
	public RunReport coloured(PlantColours earlier) {
		return new PolicyReport(result, earlier.extendedTo(study()));
	}

	@Override
	public String title() {
		return Messages.text("policy.title");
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
	public PolicySummary summary() {
		return new PolicySummary(result);
	}

	@Override
	public String headline() {
		return summary().headline() + "." + summary().caveat().map(caveat -> " " + caveat).orElse("");
	}

	@Override
	public boolean isAlarming() {
		return result.status() != Status.OPTIMAL || summary().isUnreliable();
	}

	@Override
	public List<Table> tables() {
		return Stream.concat(mainTables(), new PolicyTables(result).waterValues().stream()).toList();
	}

	private Stream<Table> mainTables() {
		PolicySummary summary = summary();
		PolicyTables tables = new PolicyTables(result);
		Table figures = new Table(Messages.text("table.summary"), List.of("", ""), Stream
				.of(List.of(List.of(new Summary.Line(Messages.text("report.status"), summary.status()))),
						summary.outcome(), summary.quality())
				.flatMap(List::stream).flatMap(List::stream)
				.map(line -> List.of((line.isPart() ? "\u2003" : "") + line.label(), line.value())).toList(), 1);
		return Stream.of(Optional.of(figures), firstStage(), tables.firstWaterValues(), tables.misses(),
				result.backtest().map(tables::backtest)).flatMap(Optional::stream);
	}

	private Optional<Table> firstStage() {
		return result.firstStage().isEmpty() ? Optional.empty() : Optional.of(new FirstStageTable(result).table());
	}

	@Override
	public List<Summary.Line> keyFigures() {
		return summary().inBrief().keyFigures();
	}

	@Override
	public Optional<Plot> keyPlot() {
		return result.simulation().map(simulation -> new PolicyPlots(study()).spread(simulation, result.backtest()));
	}

	@Override
	public List<Chapter> chapters() {
		return chapters(waterValues());
	}

	private List<Chapter> chapters(List<Section> waterValues) {
		PolicyPlots plots = new PolicyPlots(study());
		PolicyTables tables = new PolicyTables(result);
		List<Chapter> chapters = new ArrayList<>(List.of(
				new Chapter(Chapter.Group.DECISIONS, Messages.text("policy.firstStage"),
						firstStage().map(Section::of).stream().toList()),
				new Chapter(Chapter.Group.DECISIONS, Messages.text("policy.waterValues"), waterValues)));
		result.simulation().ifPresent(simulation -> {
			chapters.add(new Chapter(Chapter.Group.POWER, Chart.OUTPUT.label(), fans(simulation.bands(), POWER)));
			chapters.add(new Chapter(Chapter.Group.WATER, Chart.WATER.label(), fans(simulation.bands(), WATER)));
		});
		chapters.add(new Chapter(Chapter.Group.DECISIONS, Messages.text("policy.misses"),
				tables.misses().map(Section::of).stream().toList()));
		result.backtest()
				.ifPresent(backtest -> chapters.add(new Chapter(Chapter.Group.MONEY, Messages.text("policy.backtest"),
						List.of(Section.of(plots.backtest(backtest)), Section.of(tables.backtest(backtest))))));
		return Chapter.filled(chapters);
	}

	/** How the bound and the policy's own objective came together; empty if there is no policy. */
	public Optional<Plot> convergence() {
		return Optional.of(result.training().history()).filter(history -> !history.isEmpty())
				.map(new PolicyPlots(study())::convergence);
	}

	/** The first stage of every reservoir comes first, so that a page with room for few charts has those. */
	private List<Section> waterValues() {
		List<WaterValuePlots> reservoirs = result.waterValues().stream()
				.collect(Collectors.groupingBy(WaterValueCurve::reservoir, LinkedHashMap::new, Collectors.toList()))
				.values().stream().map(curves -> new WaterValuePlots(result.policy().orElseThrow(), curves)).toList();
		return Stream.of(reservoirs.stream().flatMap(reservoir -> curves(reservoir).limit(1)),
				reservoirs.stream().filter(reservoir -> reservoir.policy().stages().size() > 2)
						.map(reservoir -> Section.of(reservoir.throughStages())),
				reservoirs.stream().flatMap(reservoir -> curves(reservoir).skip(1))).flatMap(part -> part).toList();
	}

	private static Stream<Section> curves(WaterValuePlots reservoir) {
		return reservoir.curves().stream().map(WaterValueCurve::stage).distinct()
				.map(stage -> new Section(Messages.text("policy.atEndOf", reservoir.curves().get(0).reservoir(),
						reservoir.policy().stages().get(stage).name()), reservoir.atEndOf(stage), List.of()));
	}

	/** Without the series that are 0 on nearly all paths. */
	private List<Section> fans(Bands bands, List<Quantity> quantities) {
		return quantities.stream()
				.flatMap(quantity -> bands.median().owners(quantity, study()).stream()
						.map(owner -> new PolicyPlots(study()).fan(bands, quantity, owner, colours)))
				.filter(Plot::hasMarks).map(Section::of).toList();
	}

	@Override
	public List<Plot> plots() {
		// Of the water values, each reservoir's first stage and its course through the stages. Tables have the rest.
		long reservoirs = result.waterValues().stream().map(WaterValueCurve::reservoir).distinct().count();
		return Stream.concat(chapters(waterValues().stream().limit(2 * reservoirs).toList()).stream()
				.flatMap(chapter -> chapter.sections().stream().limit(MOST_CHARTED))
				.flatMap(section -> section.plots().stream()), convergence().stream()).toList();
	}

	@Override
	public List<String> notes() {
		return result.messages();
	}

	@Override
	public JsonObject json() {
		return PolicyJson.of(result);
	}

	@Override
	public List<OutputTable> sheets() {
		return new PolicySheets(result).all();
	}

	@Override
	public String text() {
		List<Table> tables = mainTables().toList();
		return Stream.concat(
				Stream.of(TextGrid.paragraphs(
						Stream.of(study().getSettings().getName(), headline()).filter(Objects::nonNull).toList()),
						tables.get(0).toString(), TextGrid.paragraphs(notes())),
				tables.stream().skip(1).flatMap(PolicyReport::forTerminal).map(Table::toString))
				.filter(block -> !block.isEmpty()).collect(Collectors.joining("\n"));
	}

	private static Stream<Table> forTerminal(Table table) {
		return String.join("  ", table.header()).length() <= TERMINAL_WIDTH ? Stream.of(table)
				: table.split(TERMINAL_COLUMNS).stream();
	}
}
