package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.planning.Quantity;
import org.caudal.planning.Risk;
import org.caudal.planning.experiment.Frontier;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.report.Figures;
import org.caudal.report.MoneyScale;
import org.caudal.report.Table;
import org.caudal.report.plot.FrontierPlots;
import org.caudal.report.plot.Plot;

import com.google.gson.JsonObject;

/** The plans that trade expected profit for CVaR best, with the share signed of each optional contract. */
record FrontierReport(ExperimentReport runs, Frontier frontier) implements Report {
	/** The name of the table with a row for each point. */
	static final String POINTS = "frontier";

	@Override
	public String title() {
		return runs.title();
	}

	@Override
	public Study study() {
		return runs.study();
	}

	@Override
	public String headline() {
		List<Frontier.Point> points = frontier.points();
		if (points.isEmpty() || !runs.experiment().isComplete()) {
			return runs.headline();
		}
		Risk boldest = points.get(0).totals().risk();
		Risk safest = points.get(points.size() - 1).totals().risk();
		return points.size() == 1 ? Messages.text("frontier.single")
				: Messages.text("frontier.range", money(boldest.expectedProfit() - safest.expectedProfit()),
						money(safest.conditionalValueAtRisk() - boldest.conditionalValueAtRisk()));
	}

	@Override
	public boolean isAlarming() {
		return runs.isAlarming();
	}

	@Override
	public boolean leadsWithChart() {
		return true;
	}

	/** The runs are listed only if some did not end as they should. */
	@Override
	public List<Table> tables() {
		boolean smooth = !runs.isAlarming()
				&& runs.experiment().runs().stream().allMatch(run -> run.totals().state() == RunTotals.State.OPTIMAL);
		return Stream.concat(frontier.points().isEmpty() ? Stream.empty() : Stream.of(points()),
				smooth ? Stream.empty() : runs.tables().stream()).toList();
	}

	private Table points() {
		List<String> contracts = runs.experiment().chosenContracts();
		MoneyScale scale = MoneyScale.forTable(study(),
				frontier.points().stream().mapToDouble(point -> point.totals().risk().expectedProfit()));
		return new Table(Messages.text("runs.frontier") + " (" + scale.label() + ")",
				Stream.concat(Stream.of(Messages.text("frontier.weight"), Messages.text("summary.profit"), "CVaR"),
						contracts.stream().map(name -> Messages.text("runs.signed", name))).toList(),
				frontier.points().stream()
						.map(point -> Stream
								.concat(Stream.of(weights(point),
										Figures.fixed(point.totals().risk().expectedProfit() / scale.unit(), 2),
										Figures.fixed(point.totals().risk().conditionalValueAtRisk() / scale.unit(),
												2)),
										contracts.stream()
												.map(name -> Figures.of(Quantity.SIGNED, point.totals().signed(name))))
								.toList())
						.toList(),
				1);
	}

	private static String weights(Frontier.Point point) {
		return point.runs().size() == 1 ? point.runs().get(0).caption()
				: Messages.text("frontier.weights", point.runs().get(0).caption(),
						point.runs().get(point.runs().size() - 1).caption());
	}

	@Override
	public List<Plot> plots() {
		return new FrontierPlots(runs.experiment(), frontier).all();
	}

	@Override
	public List<String> notes() {
		List<String> notes = new ArrayList<>();
		frontier.points().stream().limit(1).forEach(point -> notes
				.add(Messages.text("frontier.basis", Figures.percent(1 - point.totals().risk().level()))));
		if (runs.experiment().chosenContracts().isEmpty()) {
			notes.add(Messages.text("frontier.noOptional"));
		}
		notes.addAll(runs.notes());
		return notes;
	}

	@Override
	public JsonObject json() {
		return runs.json();
	}

	@Override
	public List<OutputTable> sheets() {
		List<String> contracts = runs.experiment().chosenContracts();
		List<OutputTable> sheets = new ArrayList<>(runs.sheets());
		sheets.add(1, new OutputTable(POINTS,
				Stream.concat(Stream.of(Frontier.AXIS, "expected_profit", "cvar"),
						contracts.stream().map(name -> Quantity.SIGNED.id() + "." + name)).toList(),
				frontier.points().stream().map(point -> Stream.concat(
						Stream.of(Cell.of(Double.parseDouble(point.runs().get(0).label())),
								Cell.of(point.totals().risk().expectedProfit()),
								Cell.of(point.totals().risk().conditionalValueAtRisk())),
						contracts.stream().map(name -> Cell.of(point.totals().signed(name)))).toList()).toList()));
		return sheets;
	}

	private String money(double amount) {
		MoneyScale scale = MoneyScale.forTable(study(), DoubleStream.of(amount));
		return Figures.money(amount / scale.unit(),
				scale.unit() > 1 ? scale.label() : study().getSettings().getCurrency());
	}
}
