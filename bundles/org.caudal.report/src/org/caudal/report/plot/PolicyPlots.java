package org.caudal.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.planning.Drawing;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.policy.Backtest;
import org.caudal.planning.policy.Bands;
import org.caudal.planning.policy.Checkpoint;
import org.caudal.planning.policy.Estimate;
import org.caudal.planning.policy.Simulation;
import org.caudal.report.MoneyScale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** The charts of a policy's training, its simulation and its backtest. */
public record PolicyPlots(Study study) {
	private static final int OUTER_BAND = 0x7FB2E5;
	/** Early checkpoints further than this share from the last bound would flatten the rest of the chart. */
	private static final double WILD = 0.05;

	/** The bound, and the policy's own objective with its interval, as training goes on. */
	public Plot convergence(List<Checkpoint> history) {
		List<Checkpoint> shown = settled(history);
		List<Checkpoint> valued = shown.stream().filter(checkpoint -> checkpoint.value().isPresent()).toList();
		MoneyScale scale = MoneyScale.of(study, shown.stream().mapToDouble(Checkpoint::bound));
		Function<ToDoubleFunction<Estimate>, Numbers> part = figure -> scale
				.apply(valued.stream().map(checkpoint -> checkpoint.value().orElseThrow()).mapToDouble(figure));
		List<Trace> traces = new ArrayList<>();
		if (valued.stream().flatMap(each -> each.value().stream()).anyMatch(value -> value.high() > value.low())) {
			traces.add(Trace.band(Messages.text("policy.interval"), Trace.MAIN, part.apply(Estimate::low),
					part.apply(Estimate::high)).at(iterations(valued)));
		}
		if (!valued.isEmpty()) {
			traces.add(Trace.of(Trace.Mark.LINE, Messages.text("policy.value"), Trace.MAIN,
					part.apply(Estimate::mean)).at(iterations(valued)));
		}
		traces.add(Trace.of(Trace.Mark.LINE, Messages.text("summary.bound"), Trace.colour(0),
				scale.apply(shown.stream().mapToDouble(Checkpoint::bound))).at(iterations(shown)));
		return new Plot(Messages.text("policy.convergence"), Messages.text("policy.iterations"), scale.label(),
				List.of(), traces);
	}

	private static List<Checkpoint> settled(List<Checkpoint> history) {
		double last = history.get(history.size() - 1).bound();
		long wild = history.stream().takeWhile(each -> Math.max(Math.abs(each.bound() - last),
				each.value().map(value -> value.furthestFrom(last)).orElse(0.0)) > WILD * Math.abs(last)).count();
		return history.subList((int) Math.min(wild, (history.size() - 1) / 2), history.size());
	}

	private static Numbers iterations(List<Checkpoint> checkpoints) {
		return Numbers.of(checkpoints.stream().mapToDouble(Checkpoint::iterations).toArray());
	}

	/** How one series spreads over the simulated paths: its median, in the middle half and the middle 90%. */
	public Plot fan(Bands bands, Quantity quantity, EObject owner, PlantColours colours) {
		boolean own = PlantColours.isColoured(owner);
		int inner = own ? colours.of(Schedule.nameOf(owner)) : Trace.MAIN;
		Function<Schedule, Numbers> series = band -> band.get(quantity, owner);
		List<Trace> traces = new ArrayList<>(List.of(
				Trace.band(Messages.text("policy.outer"), own ? Trace.OTHERS : OUTER_BAND, series.apply(bands.low()),
						series.apply(bands.high())),
				Trace.band(Messages.text("policy.inner"), inner, series.apply(bands.lowerQuartile()),
						series.apply(bands.upperQuartile())),
				Trace.of(Trace.Mark.LINE, Messages.text("policy.median"), Trace.INK, series.apply(bands.median()))));
		List<EAttribute> limits = quantity.drawings().stream().filter(drawing -> drawing.shape() == Drawing.Shape.LINE)
				.flatMap(drawing -> drawing.limits().stream()).toList();
		limits.forEach(column -> traces.add(
				Trace.of(Trace.Mark.DASHED, column == limits.get(0) ? Messages.text("plot.limits") : "", Trace.FAINT,
						Numbers.generate(study.getPeriods().size(), ByPeriod.of((Element) owner, column)::at))));
		return Plot.overPeriods(study,
				Messages.text("plot.of", Schedule.nameOf(owner), StringUtils.uncapitalize(quantity.label())),
				quantity.unit().symbol(), traces);
	}

	/** The total of each path from the lowest to the highest, with the mean, and the backtest's if there is one. */
	public Plot spread(Simulation simulation, Optional<Backtest> backtest) {
		Numbers totals = simulation.percentiles();
		MoneyScale scale = MoneyScale.of(study, totals.stream());
		Numbers percents = Numbers.generate(totals.size(), i -> i);
		DoubleFunction<Numbers> level = amount -> scale.apply(totals.stream().map(any -> amount));
		List<Trace> traces = new ArrayList<>(List.of(
				Trace.of(Trace.Mark.LINE, Messages.text("policy.simulatedPaths"), Trace.MAIN,
						scale.apply(totals.stream())),
				Trace.of(Trace.Mark.DASHED, Messages.text("policy.modelMean"), Trace.INK,
						level.apply(simulation.total().mean()))));
		backtest.ifPresent(made -> traces.add(Trace.of(Trace.Mark.DASHED, Messages.text("policy.backtestMean"),
				Trace.colour(2), level.apply(made.policy()))));
		if (!Double.isNaN(simulation.risk().level())) {
			traces.add(Trace.of(Trace.Mark.DASHED, "CVaR", Trace.ALARM,
					level.apply(simulation.risk().conditionalValueAtRisk())));
		}
		return new Plot(Messages.text("policy.spreadTitle", measure()), Messages.text("policy.shareOfPaths"),
				scale.label(), List.of(), traces.stream().map(trace -> trace.at(percents)).toList());
	}

	/** What the policy and foresight gain over rolling plans, in each scenario that was left out. */
	public Plot backtest(Backtest backtest) {
		List<Backtest.Unseen> all = backtest.scenarios();
		int sign = study.getSettings().getObjective() == Objective.PROFIT ? 1 : -1;
		Function<Function<Backtest.Unseen, Backtest.Score>, DoubleStream> gain = way -> all.stream()
				.mapToDouble(each -> sign * (way.apply(each).total() - each.rolling().total()));
		MoneyScale scale = MoneyScale.of(study, gain.apply(Backtest.Unseen::foresight));
		return Plot.overNames(Messages.text("policy.gain"), Messages.text("policy.leftOut"), scale.label(),
				all.stream().map(Backtest.Unseen::name).toList(),
				List.of(Trace.of(Trace.Mark.BARS, Messages.text("policy.title"), Trace.MAIN,
						scale.apply(gain.apply(Backtest.Unseen::policy))),
						Trace.of(Trace.Mark.POINTS, Messages.text("policy.foresight"), Trace.colour(0),
								scale.apply(gain.apply(Backtest.Unseen::foresight)))));
	}

	/** "Profit", or "Cost". */
	public String measure() {
		return study.getSettings().getObjective() == Objective.PROFIT ? Messages.text("breakdown.profit")
				: Messages.text("breakdown.cost");
	}
}
