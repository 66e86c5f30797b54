package org.caudal.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.planning.Quantity;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.Frontier;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.report.Figures;
import org.caudal.report.MoneyScale;

/** The charts of a frontier. */
public record FrontierPlots(Experiment experiment, Frontier frontier) {
	/** More shares than this would not fit beside a point. */
	private static final int MOST_LABELLED = 3;

	/** Expected profit against CVaR; and then the shares signed, if there is a choice. */
	public List<Plot> all() {
		if (frontier.points().isEmpty()) {
			return List.of();
		}
		List<String> contracts = experiment.chosenContracts();
		MoneyScale scale = MoneyScale.of(experiment.study(), each(totals -> totals.risk().expectedProfit()));
		Numbers cvar = scale.apply(each(totals -> totals.risk().conditionalValueAtRisk()));
		String across = "CVaR, " + scale.label();
		Trace line = Trace
				.of(Trace.Mark.LINE, "", Trace.MAIN, scale.apply(each(totals -> totals.risk().expectedProfit())))
				.at(cvar);
		boolean labelled = !contracts.isEmpty() && contracts.size() <= MOST_LABELLED;
		List<Plot> plots = new ArrayList<>(List.of(new Plot(
				labelled ? Messages.text("plot.frontierSigned", String.join(" / ", contracts))
						: Messages.text("plot.frontier"),
				across, Messages.text("plot.expected") + ", " + scale.label(), List.of(),
				List.of(labelled ? line.labelled(labels(contracts)) : line))));
		List<Trace> shares = new ArrayList<>();
		contracts
				.stream().limit(
						Trace.COLOURS)
				.forEach(
						name -> shares
								.add(Trace
										.of(Trace.Mark.LINE, name, Trace.colour(shares.size()),
												Numbers.of(each(totals -> 100 * totals.signed(name)).toArray()))
										.at(cvar)));
		if (!shares.isEmpty()) {
			plots.add(new Plot(Quantity.SIGNED.label(), across, "%", List.of(), shares));
		}
		return plots;
	}

	private List<String> labels(List<String> contracts) {
		return frontier.points().stream()
				.map(point -> contracts.stream().map(name -> Figures.fixed(100 * point.totals().signed(name), 0) + "%")
						.collect(Collectors.joining(" / ")))
				.toList();
	}

	private DoubleStream each(ToDoubleFunction<RunTotals> figure) {
		return frontier.points().stream().map(Frontier.Point::totals).mapToDouble(figure);
	}
}
