package org.caudal.report.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.caudal.messages.Formats;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;
import org.caudal.model.schema.Vocabulary;
import org.caudal.planning.experiment.Axes;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.report.MoneyScale;
import org.caudal.report.Summary;

/** The charts of a comparison or a sweep. */
public final class ExperimentPlots {
	private final Experiment experiment;
	private final List<Experiment.Run> planned;
	private final MoneyScale scale;
	private final String objective;

	/** Runs with no plan are left out. */
	public ExperimentPlots(Experiment experiment) {
		this.experiment = experiment;
		planned = experiment.runs().stream().filter(trial -> trial.totals().hasPlan()).toList();
		scale = MoneyScale.of(experiment.study(), planned.stream().mapToDouble(trial -> trial.totals().objective()));
		objective = experiment.kind() == Experiment.Kind.POLICIES ? Messages.text("policy.simulated")
: Summary.objectiveLabel(experiment.study().getSettings());
	}

	/** Those that have something to show. */
	public List<Plot> all() {
		List<Plot> plots = new ArrayList<>();
		if (planned.isEmpty()) {
			return plots;
		}
		if (!isComparison()) {
			planned.stream().map(ExperimentPlots::leadingAxis).distinct().forEach(axis -> plots.add(along(axis)));
		}
		if (experiment.kind() != Experiment.Kind.POLICIES || !experiment.study().getDemand().isEmpty()) {
			plots.add(reliability());
		}
		if (experiment.frontier().isPresent()) {
			plots.addAll(0, new FrontierPlots(experiment, experiment.frontier().get()).all());
		} else if (planned.stream().anyMatch(trial -> !Double.isNaN(trial.totals().risk().expectedProfit()))) {
			plots.add(new Plot(Messages.text("plot.frontier"), "CVaR, " + scale.label(), scale.label(), List.of(),
					scatter(planned.stream().filter(run -> !experiment.isBeaten(run)).toList(),
							totals -> totals.risk().conditionalValueAtRisk() / scale.unit(),
							totals -> totals.risk().expectedProfit())));
		}
		if (isComparison()) {
			planned.stream().flatMap(trial -> trial.totals().levelsMw().keySet().stream()).distinct()
					.forEach(market -> plots.add(levels(market)));
		}
		return plots;
	}

	private Plot along(int axis) {
		List<String> values = planned.stream().filter(trial -> leadingAxis(trial) == axis)
				.map(trial -> trial.values().get(axis)).distinct().toList();
		Map<String, List<Experiment.Run>> groups = group(planned.stream().filter(trial -> leadingAxis(trial) == axis),
				ExperimentPlots::otherValues);
		List<Trace> traces = new ArrayList<>();
		groups.forEach((name,
				runs) -> traces.add(Trace.of(isOrdered(axis) ? Trace.Mark.LINE : Trace.Mark.POINTS, name,
						colour(traces.size()),
						scale.apply(values.stream().mapToDouble(value -> runs.stream()
								.filter(trial -> trial.values().get(axis).equals(value))
								.mapToDouble(trial -> trial.totals().objective()).findFirst().orElse(Double.NaN))))));
		String name = Vocabulary.term(experiment.axes().get(axis));
		Stream<Trace> shown = traces.stream().limit(Trace.COLOURS);
		if (!isOrdered(axis)) {
			return new Plot(Messages.text("plot.along", objective, name), name, scale.label(),
					values.stream().map(LocalText::ofCell).toList(), shown.toList());
		}
		Numbers positions = Numbers.of(values.stream().mapToDouble(ExperimentPlots::number).toArray());
		return new Plot(Messages.text("plot.along", objective, name), name, scale.label(), List.of(),
				shown.map(trace -> trace.at(positions)).toList());
	}

	private Plot reliability() {
		List<Trace> traces = new ArrayList<>(
				scatter(planned, totals -> 100 * totals.achievedOnAll(), RunTotals::objective));
		double[] required = planned.stream().mapToDouble(trial -> 100 * trial.totals().required()).distinct()
				.toArray();
		if (required.length == 1) {
			DoubleSummaryStatistics range = planned.stream().mapToDouble(trial -> trial.totals().objective())
					.summaryStatistics();
			traces.add(0,
					Trace.of(Trace.Mark.DASHED, Messages.text("summary.required"), Trace.ALARM,
							scale.apply(DoubleStream.of(range.getMin(), range.getMax())))
							.at(Numbers.of(required[0], required[0])));
		}
		return new Plot(Messages.text("plot.reliability", objective), Messages.text("plot.achieved"), scale.label(),
				List.of(), traces);
	}

	private List<Trace> scatter(List<Experiment.Run> shown, ToDoubleFunction<RunTotals> across,
			ToDoubleFunction<RunTotals> money) {
		boolean mixed = planned.stream().map(ExperimentPlots::leadingAxis).distinct().count() > 1;
		boolean few = planned.size() <= Trace.COLOURS && !mixed && !isOrdered(leadingAxis(planned.get(0)));
		Map<String, List<Experiment.Run>> groups = group(shown.stream(), trial -> few ? trial.caption()
				: Stream.of(mixed ? Vocabulary.term(experiment.axes().get(leadingAxis(trial))) : "", otherValues(trial))
						.filter(part -> !part.isEmpty()).collect(Collectors.joining(", ")));
		boolean crowded = groups.size() > Trace.COLOURS;
		List<Trace> traces = new ArrayList<>();
		(crowded ? Map.of("", shown) : groups).forEach((name,
				runs) -> traces.add(Trace
						.of(!crowded && isOrdered(leadingAxis(runs.get(0))) ? Trace.Mark.LINE : Trace.Mark.POINTS,
								name, colour(traces.size()),
								scale.apply(runs.stream().map(Experiment.Run::totals).mapToDouble(money)))
						.at(Numbers.of(runs.stream().map(Experiment.Run::totals).mapToDouble(across).toArray()))));
		return traces;
	}

	private Plot levels(String market) {
		List<Trace> traces = new ArrayList<>();
		planned.stream().limit(Trace.COLOURS).forEach(trial -> traces.add(Trace.of(Trace.Mark.LINE, trial.caption(),
				colour(traces.size()), trial.totals().levelsMw().getOrDefault(market, Numbers.NONE))));
		return Plot.overPeriods(experiment.study(), Messages.text("plot.levelsIn", market), "MW", traces);
	}

	/** Whether an axis is of numbers, which a line may join. */
	private boolean isOrdered(int axis) {
		return !experiment.axes().get(axis).equals(Axes.YEAR) && planned.stream().map(trial -> trial.values().get(axis))
				.allMatch(value -> value.isEmpty() || !Double.isNaN(number(value)));
	}

	private static double number(String value) {
		try {
			return NumberReader.ARGUMENT.readShare(value);
		} catch (ValueException e) {
			return Double.NaN;
		}
	}

	private boolean isComparison() {
		return experiment.kind() == Experiment.Kind.COMPARISON;
	}

	private static int colour(int index) {
		return Trace.colour(index < 2 ? 1 - index : index);
	}

	private static int leadingAxis(Experiment.Run trial) {
		return (int) trial.values().stream().takeWhile(String::isEmpty).count();
	}

	private static String otherValues(Experiment.Run trial) {
		return trial.shownValues().stream().filter(value -> !value.isEmpty()).skip(1)
				.collect(Collectors.joining(Formats.listSeparator()));
	}

	private static Map<String, List<Experiment.Run>> group(Stream<Experiment.Run> runs,
			Function<Experiment.Run, String> name) {
		return runs.collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
	}
}
