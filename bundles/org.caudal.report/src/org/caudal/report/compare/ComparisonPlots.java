package org.caudal.report.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.report.MoneyScale;
import org.caudal.report.Table;
import org.caudal.report.compare.Lineup.Match;
import org.caudal.report.plot.PlantColours;
import org.caudal.report.plot.Plot;
import org.caudal.report.plot.Trace;

/** The charts of a comparison. Bars are in the plants' colours; where lines stand for runs, the base is in ink. */
public record ComparisonPlots(Comparison comparison, PlantColours colours) {
	/**
	 * One element's series in every run, drawn and listed.
	 *
	 * @param name the element
	 * @param plot a line for each run
	 * @param table the same figures
	 */
	public record Detail(String name, Plot plot, Table table) {
	}

	/** A bar for each run, made of its plants' energy. */
	public Plot energy() {
		return Plot.overNames(Messages.text("compare.byPlant"), "", "GWh",
				comparison.runs().stream().map(Outcome::name).toList(),
				byPlant(plant -> Numbers.generate(comparison.runs().size(), run -> comparison.gwh(plant, run))));
	}

	/** For each run after the base, which plants generate more in each period, and which less. */
	public List<Plot> moves() {
		return comparison.inStep().stream().skip(1).map(run -> overPeriods(
				Messages.text("compare.moves", name(run), name(0)), Quantity.OUTPUT_MW.unit().symbol(),
				byPlant(plant -> comparison.movedMw(plant, run)))).filter(Plot::hasMarks).toList();
	}

	/** For each run after the base, what each account adds to the difference in profit or cost. */
	public List<Plot> accounts() {
		return comparison.indices().skip(1).filter(comparison::hasSameMoney).mapToObj(this::accounts)
				.filter(Plot::hasMarks).toList();
	}

	private Plot accounts(int run) {
		List<Account> accounts = comparison.accounts();
		double[] changes = accounts.stream().mapToDouble(account -> comparison.sign()
				* Comparison.less(comparison.runs().get(run).gain(account), comparison.base().gain(account))).toArray();
		double total = Arrays.stream(changes).sum();
		MoneyScale scale = MoneyScale.of(comparison.base().study(), Arrays.stream(changes));
		int size = changes.length + 1;
		return Plot.overNames(Messages.text("compare.byAccount", comparison.balance(), name(run), name(0)), "",
				scale.label(),
				Stream.concat(accounts.stream().map(Account::label), Stream.of(Messages.text("breakdown.total")))
						.toList(),
				List.of(Trace.of(Trace.Mark.BARS, "", Trace.OTHERS,
						Numbers.generate(size, i -> i < changes.length ? changes[i] / scale.unit() : Double.NaN)),
						Trace.of(Trace.Mark.BARS, "", Trace.INK,
								Numbers.generate(size, i -> i < changes.length ? Double.NaN : total / scale.unit()))));
	}

	/** The profit or the cost of each period; empty if no two plans have the same periods and currency. */
	public Optional<Plot> money() {
		List<Integer> plans = comparison.plansInStep();
		MoneyScale scale = MoneyScale.of(comparison.base().study(),
				plans.stream().map(comparison::balanceByPeriod).flatMapToDouble(Numbers::stream));
		return Optional.of(overPeriods(Messages.text("breakdown.byPeriod", comparison.balance()), scale.label(),
				lines(plans, run -> scale.apply(comparison.balanceByPeriod(run).stream())))).filter(Plot::hasMarks);
	}

	/** Each plant's output by period, from the one that moves the most. */
	public List<Detail> plants() {
		return details(comparison.mostMovedFirst(), Quantity.OUTPUT_MW);
	}

	/** Each reservoir's volume by period. */
	public List<Detail> reservoirs() {
		return details(comparison.reservoirs(), Quantity.VOLUME_HM3);
	}

	private List<Detail> details(List<Match> elements, Quantity quantity) {
		List<Integer> runs = comparison.inStep();
		Numbers absent = Numbers.generate(comparison.base().study().getPeriods().size(),
				t -> quantity == Quantity.OUTPUT_MW ? 0 : Double.NaN);
		return elements.stream().filter(any -> !runs.isEmpty()).map(element -> {
			IntFunction<Numbers> values = run -> comparison.series(quantity, element, run).orElse(absent);
			String title = Messages.text("plot.of", element.name(), quantity.title());
			return new Detail(element.name(), overPeriods(title, quantity.unit().symbol(), lines(runs, values)),
					new ComparisonTables(comparison).series(title, quantity, values));
		}).filter(detail -> detail.plot.hasMarks()).toList();
	}

	private List<Trace> lines(List<Integer> runs, IntFunction<Numbers> values) {
		return runs.stream().map(run -> Trace.of(Trace.Mark.LINE, name(run),
				run == 0 ? Trace.INK : Trace.colour(run - 1), values.apply(run))).toList();
	}

	private List<Trace> byPlant(Function<Match, Numbers> values) {
		return colours.stack(
				comparison.plants().stream().map(plant -> Map.entry(plant.name(), values.apply(plant))).toList());
	}

	private Plot overPeriods(String title, String unit, List<Trace> traces) {
		return Plot.overPeriods(comparison.base().study(), title, unit, traces);
	}

	private String name(int run) {
		return comparison.runs().get(run).name();
	}
}
