package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.messages.StoredText;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.model.schema.Vocabulary;
import org.caudal.planning.Quantity;
import org.caudal.planning.SolveStatistics;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.report.Amounts;
import org.caudal.report.Figures;
import org.caudal.report.MethodNames;
import org.caudal.report.ResultTables;
import org.caudal.report.Summary;
import org.caudal.report.Table;
import org.caudal.report.plot.ExperimentPlots;
import org.caudal.report.plot.Plot;

import com.google.gson.JsonObject;

/** The runs of a comparison, a sweep or a frontier. */
public record ExperimentReport(Experiment experiment) implements Report {
	/** The name of the table with a row for each run. */
	public static final String RUNS = "runs";
	/** Each is a field of a run's JSON, or a field of one of its objects. */
	private static final List<String> FIELDS = List.of("status", "objective", "gap", "reliability.required",
			"reliability.achieved", "reliability.achieved_on_all", "reliability.met", "risk.expected_profit",
			"risk.var", "risk.cvar", "without_obligation", "method", "solver", "model.variables", "model.integers",
			"model.rows", "seconds");
	private static final int MOST_EXPLAINED = 40;

	record Figure(String heading, ToDoubleFunction<RunTotals> value, DoubleFunction<String> text) {
	}

	/** The report that suits an experiment's kind. */
	public static Report of(Experiment experiment) {
		ExperimentReport runs = new ExperimentReport(experiment);
		return switch (experiment.kind()) {
		case FRONTIER -> new FrontierReport(runs, experiment.frontier().orElseThrow());
		case POLICIES -> new PolicySweepReport(runs);
		case COMPARISON, SWEEP -> runs;
		};
	}

	@Override
	public String title() {
		return Messages.text("runs." + experiment.kind().id());
	}

	@Override
	public Study study() {
		return experiment.study();
	}

	@Override
	public String headline() {
		String count = Messages.text("runs.count", outcomes().filter(RunTotals::hasPlan).count(), experiment.planned(),
				reliable().count());
		if (!experiment.isComplete()) {
			return Messages.text("runs.incomplete", experiment.runs().size(), count);
		}
		int sign = study().getSettings().getObjective() == Objective.PROFIT ? 1 : -1;
		return reliable().filter(any -> experiment.kind() == Experiment.Kind.COMPARISON)
				.max(Comparator.comparingDouble(trial -> sign * (float) trial.totals().objective()))
				.map(best -> Messages.text("runs.best", best.caption(),
						Amounts.brief(best.totals().objective(), study().getSettings().getCurrency()))
						+ experiment.runs().stream()
								.filter(trial -> trial.totals().missesReliability()
										&& sign * (trial.totals().objective() - best.totals().objective()) > 0)
								.map(trial -> " " + Messages.text("runs.cheats", trial.caption(),
										Figures.share(trial.totals().achieved())))
								.collect(Collectors.joining()))
				.orElse(count);
	}

	@Override
	public boolean isAlarming() {
		return !experiment.isComplete() || reliable().findAny().isEmpty()
				|| outcomes().anyMatch(RunTotals::missesReliability);
	}

	@Override
	public List<Table> tables() {
		List<Experiment.Run> runs = experiment.runs();
		List<Table> tables = new ArrayList<>(List.of(table(figures(), ExperimentReport::verdict)));
		if (experiment.kind() == Experiment.Kind.COMPARISON) {
			for (Market market : study().getMarkets()) {
				Map<String, Numbers> levels = new LinkedHashMap<>();
				runs.forEach(trial -> Optional.ofNullable(trial.totals().levelsMw().get(market.getName()))
						.ifPresent(row -> levels.put(trial.caption(), row)));
				tables.addAll(Table.byPeriod(Quantity.DEMAND_LEVELS_MW.title() + ": " + market.getName(),
						study(), levels.keySet(), (run, t) -> Figures.fixed(levels.get(run).get(t), 2)).split(8));
			}
		}
		return tables;
	}

	/** A row for each run, without the figures that none has. */
	Table table(List<Figure> wanted, Function<RunTotals, String> verdict) {
		List<Figure> figures = wanted.stream()
				.filter(figure -> outcomes().mapToDouble(figure.value).anyMatch(Double::isFinite)).toList();
		List<Experiment.Run> runs = experiment.runs();
		return new Table(Messages.text("runs.table"),
				Stream.of(experiment.axes().stream().map(Vocabulary::term), Stream.of(Messages.text("runs.verdict")),
						figures.stream().map(Figure::heading)).flatMap(part -> part).toList(),
				runs.stream().map(trial -> Stream
						.of(values(trial), Stream.of(verdict.apply(trial.totals())),
								figures.stream()
										.map(figure -> figure.text.apply(figure.value.applyAsDouble(trial.totals()))))
						.flatMap(part -> part).toList()).toList(),
				experiment.axes().size() + 1,
				IntStream.range(0, runs.size()).filter(i -> runs.get(i).totals().missesReliability()).boxed()
						.collect(Collectors.toSet()));
	}

	private Stream<String> values(Experiment.Run run) {
		List<String> shown = run.shownValues();
		return IntStream.range(0, shown.size())
				.mapToObj(i -> experiment.axes().get(i).equals("method") ? MethodNames.explained(shown.get(i))
						: shown.get(i));
	}

	@Override
	public List<Plot> plots() {
		return new ExperimentPlots(experiment).all();
	}

	@Override
	public List<String> notes() {
		List<String> notes = new ArrayList<>(experiment.notes());
		notes.add(Messages.text("runs.basis", used(SolveStatistics::method), used(SolveStatistics::solver),
				Figures.percent(experiment.gap()), study().getSettings().getSeed()));
		experiment.frontier().filter(any -> experiment.kind() == Experiment.Kind.SWEEP)
				.ifPresent(any -> experiment.runs().stream().filter(experiment::isBeaten).limit(MOST_EXPLAINED)
						.forEach(run -> notes.add(Messages.text("runs.beaten", run.caption()))));
		experiment.runs().stream().filter(trial -> !trial.totals().messages().isEmpty()).limit(MOST_EXPLAINED)
				.forEach(trial -> notes.add(trial.caption() + ": "
						+ trial.totals().messages().stream()
								.skip(trial.totals().state() == RunTotals.State.INFEASIBLE
										&& trial.totals().messages().size() > 1 ? 1 : 0)
								.collect(Collectors.joining(" "))));
		return notes;
	}

	@Override
	public JsonObject json() {
		return ExperimentJson.of(experiment);
	}

	@Override
	public List<OutputTable> sheets() {
		return sheets(FIELDS);
	}

	/** With some fields of each run's JSON, and its shares signed. */
	List<OutputTable> sheets(List<String> wanted) {
		List<String> fields = Stream.concat(wanted.stream(),
						experiment.chosenContracts().stream().map(name -> Quantity.SIGNED.id() + "." + name))
				.filter(field -> !experiment.axes().contains(field)).toList();
		List<List<Cell>> rows = experiment.runs().stream().map(trial -> {
			Map<String, Cell> cells = new HashMap<>();
			ResultTables.summary(ExperimentJson.of(trial.totals())).rows()
					.forEach(row -> cells.put(row.get(0).text(), row.get(1)));
			return Stream.of(trial.values().stream().map(ExperimentReport::cell),
					fields.stream().map(field -> cells.getOrDefault(field, Cell.BLANK)),
					Stream.of(Cell.of(
							trial.totals().messages().stream().map(StoredText::of).collect(Collectors.joining(" ")))))
					.flatMap(part -> part).toList();
		}).toList();
		Map<String, Numbers> levels = new LinkedHashMap<>();
		experiment.runs().forEach(trial -> trial.totals().levelsMw()
				.forEach((market, row) -> levels.put(market + ": " + String.join(", ", trial.values()), row)));
		return List.of(ResultTables.summary(ExperimentJson.totals(experiment)),
				new OutputTable(RUNS,
						Stream.of(experiment.axes(), fields, List.of("messages")).flatMap(List::stream).toList(), rows),
				ResultTables.byPeriod(study(), Quantity.DEMAND_LEVELS_MW.id(), levels));
	}

	private static Cell cell(String value) {
		return value.matches("-?\\d+(\\.\\d+)?") ? new Cell(Cell.Kind.NUMBER, value) : Cell.of(value);
	}

	/** Those that would repeat another are unknown. */
	private List<Figure> figures() {
		boolean large = outcomes().anyMatch(each -> Math.abs(each.objective()) >= 1e6);
		DoubleFunction<String> money = amount -> Figures.fixed(amount, large ? 0 : 2);
		DoubleFunction<String> count = size -> size == 0 ? Figures.fixed(Double.NaN, 0) : Figures.fixed(size, 0);
		boolean weighted = outcomes().anyMatch(
				each -> Math.abs(each.objective() - each.risk().expectedProfit()) > 1e-9 * Math.abs(each.objective()));
		boolean sampled = outcomes().anyMatch(each -> each.hasPlan() && each.achievedOnAll() != each.achieved());
		Stream<Figure> results = Stream
.of(new Figure(Messages.text("runs.achieved"), RunTotals::achieved, Figures::share),
						new Figure(
								Messages.text("runs.onAll"), each -> sampled ? each.achievedOnAll() : Double.NaN,
								Figures::share),
						new Figure(weighted ? Messages.text("summary.weighted")
								: Summary.objectiveLabel(study().getSettings()), RunTotals::objective, money),
						new Figure(Messages.text("summary.profit"),
								each -> weighted ? each.risk().expectedProfit() : Double.NaN, money),
						new Figure("CVaR", each -> each.risk().conditionalValueAtRisk(), money),
						new Figure(Messages.text("runs.unobliged"), RunTotals::withoutObligation, money));

		Stream<Figure> effort = Stream.of(
				new Figure(Messages.text("runs.variables"), each -> each.statistics().size().variables(), count),
				new Figure(Messages.text("runs.rows"), each -> each.statistics().size().rows(), count),
				new Figure(Messages.text("runs.seconds"), each -> each.statistics().seconds(),
						seconds -> Figures.fixed(seconds, 2)));
		return Stream.of(results, shares(), effort).flatMap(figures -> figures).toList();
	}

	Stream<Figure> shares() {
		return experiment.chosenContracts().stream().map(name -> new Figure(Messages.text("runs.signed", name),
				each -> each.signed(name), share -> Figures.of(Quantity.SIGNED, share)));
	}

	private static String verdict(RunTotals totals) {
		return totals.missesReliability() ? Messages.text("runs.misses", Figures.percent(totals.required()))
				: Messages.text("runs." + totals.state().id(), Figures.percent(totals.required()));
	}

	private String used(Function<SolveStatistics, String> part) {
		return outcomes().filter(each -> each.statistics().size().variables() > 0).map(RunTotals::statistics).map(part)
				.distinct().reduce((one, other) -> one + ", " + other).orElse("–");
	}

	Stream<RunTotals> outcomes() {
		return experiment.runs().stream().map(Experiment.Run::totals);
	}

	private Stream<Experiment.Run> reliable() {
		return experiment.runs().stream()
				.filter(trial -> trial.totals().hasPlan() && !trial.totals().missesReliability());
	}
}
