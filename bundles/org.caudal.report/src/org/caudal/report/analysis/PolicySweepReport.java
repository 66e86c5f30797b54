package org.caudal.report.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.caudal.io.table.OutputTable;
import org.caudal.messages.Messages;
import org.caudal.model.Study;
import org.caudal.model.schema.Vocabulary;
import org.caudal.planning.experiment.Experiment;
import org.caudal.planning.experiment.PolicyTotals;
import org.caudal.planning.experiment.RunTotals;
import org.caudal.report.Figures;
import org.caudal.report.ResultTables;
import org.caudal.report.Table;
import org.caudal.report.analysis.ExperimentReport.Figure;
import org.caudal.report.plot.Plot;
import org.caudal.report.policy.PolicySummary;

import com.google.gson.JsonObject;

/**
 * A sweep that trained a policy in each run.
 *
 * @param runs the report of the same runs as plans, for what the two share
 */
record PolicySweepReport(ExperimentReport runs) implements Report {
	private static final List<String> FIELDS = List.of("status", "objective", "gap", "policy.bound", "policy.mean",
			"policy.low", "policy.high", "policy.backtest", "policy.miss_probability", "reliability.required",
			"reliability.achieved", "reliability.met", "risk.var", "risk.cvar", "policy.iterations", "solver",
			"seconds");
	private static final int MOST_NOTES = 40;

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
		Experiment experiment = runs.experiment();
		boolean tested = runs.outcomes().flatMap(each -> each.policy().stream())
				.anyMatch(policy -> Double.isFinite(policy.backtest()));
		String count = Messages.text("policies.count", runs.outcomes().filter(RunTotals::hasPlan).count(),
				experiment.planned()) + " "
				+ (tested ? Messages.text("policies.tested") : Messages.text("policies.flatter"));
		return experiment.isComplete() ? count : Messages.text("runs.incomplete", experiment.runs().size(), count);
	}

	@Override
	public boolean isAlarming() {
		return runs.isAlarming();
	}

	@Override
	public List<Table> tables() {
		boolean large = runs.outcomes().anyMatch(each -> Math.abs(each.objective()) >= 1e6);
		DoubleFunction<String> money = amount -> Figures.fixed(amount, large ? 0 : 2);
		String measure = PolicySummary.measure(study());
		boolean sampled = runs.outcomes().mapToDouble(of(PolicySweepReport::halfWidth)).anyMatch(half -> half > 0);
		boolean missing = runs.outcomes().mapToDouble(of(PolicyTotals::missProbability)).anyMatch(share -> share > 0);
		Stream<Figure> results = Stream.of(
				new Figure(Messages.text("policy.backtest"), of(PolicyTotals::backtest), money),
				new Figure(Messages.text("policy.modelOf", measure), of(policy -> policy.total().mean()), money),
				new Figure("±", of(policy -> sampled ? halfWidth(policy) : Double.NaN), money),
				new Figure("CVaR", each -> each.risk().conditionalValueAtRisk(), money));
		Stream<Figure> quality = Stream.of(
				new Figure(Messages.text("runs.achieved"),
						each -> study().getDemand().isEmpty() ? Double.NaN : each.achieved(), Figures::share),
				new Figure(Messages.text("policy.misses"),
						of(policy -> missing ? policy.missProbability() : Double.NaN), Figures::percent),
				new Figure(Messages.text("summary.bound"), of(PolicyTotals::bound), money),
				new Figure(Messages.text("runs.seconds"), each -> each.statistics().seconds(),
						seconds -> Figures.fixed(seconds, 2)));
		return List.of(runs.table(Stream.of(results, runs.shares(), quality).flatMap(part -> part).toList(),
				PolicySweepReport::verdict));
	}

	private static double halfWidth(PolicyTotals policy) {
		return policy.total().high() - policy.total().mean();
	}

	private static ToDoubleFunction<RunTotals> of(ToDoubleFunction<PolicyTotals> figure) {
		return totals -> totals.policy().map(figure::applyAsDouble).orElse(Double.NaN);
	}

	private static String verdict(RunTotals totals) {
		return totals.missesReliability() ? Messages.text("runs.misses", Figures.percent(totals.required()))
				: Vocabulary.term(totals.state().id());
	}

	@Override
	public List<Plot> plots() {
		return runs.plots();
	}

	/** Most of what a policy says is the same in every run, and is said once. */
	@Override
	public List<String> notes() {
		Experiment experiment = runs.experiment();
		Map<String, List<String>> labels = new LinkedHashMap<>();
		experiment.runs().forEach(run -> run.totals().messages()
				.forEach(message -> labels.computeIfAbsent(message, any -> new ArrayList<>()).add(run.caption())));
		return Stream.of(experiment.notes().stream(),
				Stream.of(Messages.text("policies.basis", Figures.percent(experiment.gap()),
						study().getSettings().getSeed())),
				labels.entrySet().stream().limit(MOST_NOTES)
						.map(said -> said.getValue().size() == experiment.runs().size() ? said.getKey()
								: String.join("; ", said.getValue()) + ": " + said.getKey()))
				.flatMap(part -> part).toList();
	}

	@Override
	public JsonObject json() {
		return runs.json();
	}

	@Override
	public List<OutputTable> sheets() {
		return runs.sheets(FIELDS).stream().filter(sheet -> ResultTables.quantity(sheet).isEmpty()).toList();
	}
}
