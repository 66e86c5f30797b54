package org.caudal.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.planning.Quantity;
import org.caudal.report.Figures;
import org.caudal.report.MoneyScale;
import org.caudal.report.Table;

/** A comparison as tables for people. Each run has a column, followed by its difference from the base. */
public record ComparisonTables(Comparison comparison) {
	private static final int GWH_DECIMALS = 3;

	/** A row's label, its figure in each run, and how that is written. */
	private record Row(String label, IntToDoubleFunction value, DoubleFunction<String> format,
			IntPredicate comparable) {
	}

	/** The inputs that differ; empty if none does. */
	public Optional<Table> inputs() {
		List<List<String>> rows = comparison.inputs().stream().map(input -> Stream
				.concat(Stream.of(input.label()), comparison.indices().mapToObj(input::text)).toList()).toList();
		return Optional
				.of(new Table(Messages.text("compare.inputs"),
						Stream.concat(Stream.of(Messages.text("compare.input")),
								comparison.runs().stream().map(Outcome::name)).toList(),
						rows, 1))
				.filter(any -> !rows.isEmpty());
	}

	/** The main figures. */
	public Table figures() {
		MoneyScale scale = scale();
		List<Row> rows = new ArrayList<>();
		comparison.indices().mapToObj(comparison::measure).distinct().forEach(measure -> rows.add(money(
				Messages.text("change.unit", measure, scale.label()), scale,
				run -> comparison.measure(run).equals(measure) ? comparison.figure(run) : Double.NaN)));
		rows.add(new Row(Messages.text("change.unit", Messages.text("summary.gap"), scale.label()),
				run -> run(run).gapAmount(), amounts(scale), run -> false));
		comparison.runs().stream().map(run -> run.risk().level()).filter(Double::isFinite).distinct()
				.forEach(level -> rows.add(money(
						Messages.text("change.unit", Messages.text("summary.cvar", Figures.percent(1 - level)),
								scale.label()),
						scale, run -> run(run).risk().level() == level ? run(run).risk().conditionalValueAtRisk()
								: Double.NaN)));
		rows.add(energy(Messages.text("breakdown.energy"), comparison::gwh));
		if (comparison.runs().stream().anyMatch(run -> Double.isFinite(run.reliability()))) {
			rows.add(new Row(Messages.text("summary.achieved"), run -> run(run).reliability(), Figures::percent,
					run -> true));
		}
		return table(Messages.text("table.summary"), Messages.text("compare.figure"), all(), rows.stream());
	}

	/** The accounts, with the signs of a plan's summary. */
	public Table accounts() {
		MoneyScale scale = scale();
		int sign = comparison.sign();
		return table(Messages.text("change.unit", Messages.text("compare.accounts"), scale.label()),
				Messages.text("compare.account"), all(),
				Stream.concat(
						comparison.accounts().stream()
								.map(account -> money(account.label(), scale, run -> sign * run(run).gain(account))),
						Stream.of(money(comparison.balance(), scale, run -> sign * run(run).profit()))))
				.withTotal();
	}

	/** Each plant's energy, from the one whose output moves the most. */
	public Table plants() {
		return table(Messages.text("compare.byPlant"), Messages.text("breakdown.name"), all(),
				Stream.concat(
						comparison.mostMovedFirst().stream()
								.map(plant -> energy(plant.name(), run -> comparison.gwh(plant, run))),
						Stream.of(energy(Messages.text("breakdown.total"), comparison::gwh))))
				.withTotal();
	}

	/** The output of all plants in each period; empty if no two runs have the same periods. */
	public Optional<Table> output() {
		return byPeriod(Messages.text("compare.totalOutput"), comparison.inStep(), comparison::outputMw,
				mw -> Figures.of(Quantity.OUTPUT_MW, mw));
	}

	/** The profit or the cost of each period; empty if no two plans have the same periods and currency. */
	public Optional<Table> money() {
		MoneyScale scale = scale();
		return byPeriod(
				Messages.text("change.unit", Messages.text("breakdown.byPeriod", comparison.balance()), scale.label()),
				comparison.plansInStep(), comparison::balanceByPeriod, amounts(scale));
	}

	/** One element's series. */
	Table series(String title, Quantity quantity, IntFunction<Numbers> values) {
		return byPeriod(title, comparison.inStep(), values, value -> Figures.of(quantity, value)).orElseThrow();
	}

	private Optional<Table> byPeriod(String title, List<Integer> runs, IntFunction<Numbers> values,
			DoubleFunction<String> format) {
		Map<Integer, Numbers> byRun = runs.stream().collect(Collectors.toMap(run -> run, values::apply));
		List<Period> periods = comparison.base().study().getPeriods();
		return runs.isEmpty() ? Optional.empty()
				: Optional.of(table(title, Messages.text("text.period"), runs,
						IntStream.range(0, periods.size()).mapToObj(t -> new Row(periods.get(t).getName(),
								run -> byRun.get(run).get(t), format, run -> true))));
	}

	private Table table(String title, String firstHeading, List<Integer> runs, Stream<Row> rows) {
		List<String> header = new ArrayList<>(List.of(firstHeading));
		for (int run : runs) {
			header.add(hasOneCurrency() ? run(run).name()
					: Messages.text("change.unit", run(run).name(), Objects.toString(run(run).currency(), "¤")));
			if (run > 0) {
				header.add(Messages.text("compare.difference"));
			}
		}
		return new Table(title, header, rows.map(row -> cells(row, runs)).toList(), 1);
	}

	private static List<String> cells(Row row, List<Integer> runs) {
		List<String> cells = new ArrayList<>(List.of(row.label));
		double base = row.value.applyAsDouble(0);
		for (int run : runs) {
			double value = row.value.applyAsDouble(run);
			cells.add(row.format.apply(value + 0.0));
			if (run > 0) {
				double change = row.comparable.test(run) ? Comparison.less(value, base) : Double.NaN;
				String text = row.format.apply(change);
				cells.add(change > 0 && !text.equals(row.format.apply(0)) ? "+" + text : text);
			}
		}
		return cells;
	}

	private Row money(String label, MoneyScale scale, IntToDoubleFunction amount) {
		return new Row(label, amount, amounts(scale), comparison::hasSameMoney);
	}

	private Row energy(String label, IntToDoubleFunction gwh) {
		return new Row(label, gwh, value -> Figures.fixed(value, GWH_DECIMALS), comparison::hasSameSpan);
	}

	private static DoubleFunction<String> amounts(MoneyScale scale) {
		return amount -> Figures.fixed(amount / scale.unit(), 2);
	}

	private MoneyScale scale() {
		return hasOneCurrency()
				? MoneyScale.forTable(comparison.base().study(), comparison.indices().mapToDouble(comparison::figure))
				: new MoneyScale(1, Messages.text("compare.ownCurrency"));
	}

	private boolean hasOneCurrency() {
		return comparison.indices().allMatch(comparison::hasSameCurrency);
	}

	private List<Integer> all() {
		return comparison.indices().boxed().toList();
	}

	private Outcome run(int index) {
		return comparison.runs().get(index);
	}
}
