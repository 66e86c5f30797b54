package org.caudal.report.policy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.schema.Vocabulary;
import org.caudal.planning.Quantity;
import org.caudal.planning.policy.Backtest;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.caudal.planning.policy.WaterValueCurve;
import org.caudal.report.Figures;
import org.caudal.report.MoneyScale;
import org.caudal.report.Table;

/** A policy's water values, misses, backtest and training, as tables for people. Takes a result that has a policy. */
public record PolicyTables(PolicyResult result) {
	/** What the water left by the first stage is worth for each MWh, by how full each reservoir is. */
	public Optional<Table> firstWaterValues() {
		List<WaterValueCurve> curves = result.waterValues().stream().filter(curve -> curve.stage() == 0).toList();
		boolean perMwh = curves.stream().allMatch(curve -> curve.mwhPerHm3() > 0);
		return curves.stream().findFirst().map(first -> waterValues(
				Messages.text("policy.valuesAfter", stageName(first)), curves, perMwh, WaterValueCurve::reservoir,
				Messages.text("policy.reservoir")));
	}

	/** The same in every stage: for each reservoir a table per MWh, if its water passes a plant, and one per hm³. */
	public List<Table> waterValues() {
		List<Table> tables = new ArrayList<>();
		result.waterValues().stream()
				.collect(Collectors.groupingBy(WaterValueCurve::reservoir, LinkedHashMap::new, Collectors.toList()))
				.forEach((reservoir, curves) -> Stream.of(true, false)
						.filter(perMwh -> !perMwh || curves.get(0).mwhPerHm3() > 0)
						.forEach(perMwh -> tables.add(waterValues(Messages.text("policy.valuesOf", reservoir), curves,
								perMwh, this::stageName, Messages.text("policy.endOf")))));
		return tables;
	}

	private Table waterValues(String title, List<WaterValueCurve> curves, boolean perMwh,
			Function<WaterValueCurve, String> subject, String heading) {
		Function<WaterValueCurve, Numbers> values = perMwh ? WaterValueCurve::perMwh : WaterValueCurve::perHm3;
		MoneyScale scale = MoneyScale.of(result.study(), curves.stream().map(values).flatMapToDouble(Numbers::stream));
		int decimals = curves.stream().map(values).flatMapToDouble(Numbers::stream)
				.anyMatch(value -> Math.abs(value) >= 1000 * scale.unit()) ? 0 : 2;
		int steps = curves.get(0).volumesHm3().size() - 1;
		return new Table(
				Messages.text("policy.byFullness", title, scale
						.label(), (perMwh ? Quantity.Unit.MWH : Quantity.Unit.HM3).symbol()),
				Stream.concat(
						Stream.of(heading, Messages.text("policy.state")), IntStream.rangeClosed(0, steps)
								.mapToObj(i -> Figures.percent((double) i / steps)))
						.toList(),
				curves.stream()
						.map(curve -> Stream
								.concat(Stream.of(subject.apply(curve), stateLabel(curve.state())),
										values.apply(curve).stream()
												.mapToObj(value -> Figures.fixed(value / scale.unit(), decimals)))
								.toList())
						.toList(),
				2);
	}

	private String stageName(WaterValueCurve curve) {
		return result.policy().orElseThrow().stages().get(curve.stage()).name();
	}

	/** The limits that some simulated paths do not keep; empty if all keep all. */
	public Optional<Table> misses() {
		return result.simulation().map(Simulation::misses).filter(misses -> !misses.isEmpty()).map(misses -> new Table(
				Messages.text("table.policy_misses"),
				List.of(Messages.text("breakdown.name"), Messages.text("plot.limit"), Messages.text("history.unit"),
						Messages.text("policy.chance"), Messages.text("policy.meanMiss"),
						Messages.text("policy.largestMiss")),
				misses.stream()
						.map(miss -> List.of(miss.element(), Vocabulary.term(miss.limit()).replace('_', ' '),
								miss.unit(), Figures.percent(miss.probability()), Figures.brief(miss.meanAmount()),
								Figures.brief(miss.largestAmount())))
						.toList(),
				3));
	}

	/** The three ways of deciding in each scenario that was left out, and their means. */
	public Table backtest(Backtest backtest) {
		List<Backtest.Unseen> all = backtest.scenarios();
		MoneyScale scale = MoneyScale.forTable(result.study(), all.stream().mapToDouble(each -> each.policy().total()));
		DoubleFunction<String> money = amount -> Figures.fixed(amount / scale.unit(), scale.unit() > 1 ? 0 : 2);
		Function<Backtest.Score, String> cell = score -> score.missed()
				? Messages.text("policy.missed", money.apply(score.total()))
				: money.apply(score.total());
		return new Table(Messages.text("policy.backtestTitle", scale.label()),
				List.of(Messages.text("policy.leftOut"), Messages.text("policy.title"), Messages.text("policy.rolling"),
						Messages.text("policy.foresight")),
				Stream.concat(
						all.stream()
								.map(each -> List.of(each.name(), cell.apply(each.policy()), cell.apply(each.rolling()),
										cell.apply(each.foresight()))),
						Stream.of(List.of(Messages.text("plot.mean"), money.apply(backtest.policy()),
								money.apply(backtest.rolling()), money.apply(backtest.foresight()))))
						.toList(),
				1, IntStream.range(0, all.size()).filter(i -> all.get(i).policy().missed()).boxed()
						.collect(Collectors.toSet()),
				true);
	}

	/** The name of a state for people. Those that Caudal makes up, such as "scarcity 2", are words of its files. */
	public static String stateLabel(String name) {
		String word = StringUtils.substringBefore(name, ' ');
		return name.matches("[a-z]+( \\d+)?") ? Vocabulary.term(word) + name.substring(word.length()) : name;
	}
}
