package org.caudal.report.compare;

import static org.caudal.model.CaudalPackage.Literals.PLANT;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.lang3.DoubleRange;
import org.caudal.messages.Messages;
import org.caudal.model.Numbers;
import org.caudal.model.Period;
import org.caudal.model.Study;
import org.caudal.model.schema.Names;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.report.Amounts;
import org.caudal.report.Figures;
import org.caudal.report.Summary;
import org.caudal.report.compare.Lineup.Match;

/** Two or more runs side by side. Every difference is from the first, which is the base. */
public final class Comparison {
	/** Amounts that differ by a smaller share than this differ only by rounding. */
	private static final double ROUNDING = 1e-9;
	private static final double NOISE_MW = 1e-6;

	private final List<Outcome> runs;
	private final Lineup lineup;
	private final List<Difference> inputs;

	/** Takes at least two runs, with names that differ. */
	public Comparison(List<Outcome> runs) {
		this.runs = List.copyOf(runs);
		List<Study> studies = runs.stream().map(Outcome::study).toList();
		lineup = new Lineup(studies);
		inputs = InputDifferences.among(studies, lineup);
	}

	/** The runs, the base first. */
	public List<Outcome> runs() {
		return runs;
	}

	/** The run that the others are measured from. */
	public Outcome base() {
		return runs.get(0);
	}

	/** The inputs that are not the same in all. */
	public List<Difference> inputs() {
		return inputs;
	}

	/** Whether a run's energy can be set against the base's: both have figures, for horizons of the same length. */
	boolean hasSameSpan(int run) {
		return base().hasFigures() && runs.get(run).hasFigures() && hasSameHours(run);
	}

	boolean hasSameHours(int run) {
		return Math.abs(runs.get(run).hours() - base().hours()) <= ROUNDING * base().hours();
	}

	boolean hasSameCurrency(int run) {
		return Names.key(runs.get(run).currency()).equals(Names.key(base().currency()));
	}

	/** Whether its money can too. */
	boolean hasSameMoney(int run) {
		return hasSameSpan(run) && hasSameCurrency(run) && runs.get(run).isCost() == base().isCost();
	}

	/** Whether its periods are as long as the base's, one by one, and begin with them where both say when. */
	boolean hasSamePeriods(int run) {
		List<Period> own = runs.get(run).study().getPeriods();
		List<Period> first = base().study().getPeriods();
		return own.size() == first.size() && IntStream.range(0, own.size())
				.allMatch(t -> own.get(t).getHours() == first.get(t).getHours() && (own.get(t).getStart() == null
						|| first.get(t).getStart() == null || own.get(t).getStart().equals(first.get(t).getStart())));
	}

	/** The runs that can be compared period by period, the base first; none if there are not two. */
	List<Integer> inStep() {
		List<Integer> alike = indices().filter(run -> hasSameSpan(run) && hasSamePeriods(run)).boxed().toList();
		return alike.size() > 1 ? alike : List.of();
	}

	/** Those of them that are plans with money that can be compared; none unless the base and another are. */
	List<Integer> plansInStep() {
		List<Integer> plans = inStep().stream().filter(run -> hasSameMoney(run) && !runs.get(run).isPolicy()).toList();
		return plans.size() > 1 && !base().isPolicy() ? plans : List.of();
	}

	/** A plan's {@link #balance} in each period. */
	Numbers balanceByPeriod(int run) {
		Numbers profit = runs.get(run).profitByPeriod();
		return Numbers.generate(profit.size(), t -> sign() * profit.get(t) + 0.0);
	}

	/** Whether all were solved for the same blend of profit and risk, so that their objectives mean the same. */
	boolean haveSameObjective() {
		return runs.stream().map(run -> run.study().getSettings())
				.map(settings -> settings.getRiskWeight() > 0
						? List.of(settings.getRiskWeight(), settings.getRiskLevel())
						: List.of())
				.distinct().count() == 1;
	}

	private boolean goesByObjective() {
		return haveSameObjective() && runs.stream().noneMatch(Outcome::isPolicy);
	}

	/** What {@link #figure} is called. */
	String measure(int run) {
		if (goesByObjective() || runs.get(run).isCost()) {
			return Summary.objectiveLabel(runs.get(run).study().getSettings());
		}
		return Messages.text("summary.profit");
	}

	/** What a run is judged by: its objective if all have the same, and otherwise its expected profit or its cost. */
	double figure(int run) {
		Outcome outcome = runs.get(run);
		return goesByObjective() || outcome.isCost() ? outcome.objective() : outcome.profit();
	}

	/** A run's figure less the base's; NaN where that would mean nothing. */
	public double change(int run) {
		return hasSameMoney(run) ? less(figure(run), figure(0)) : Double.NaN;
	}

	static double less(double value, double base) {
		return Math.abs(value - base) <= ROUNDING * Math.max(Math.abs(value), Math.abs(base)) ? 0 : value - base;
	}

	/** The least and the most that {@link #change} could be, had both runs been solved to the end. */
	DoubleRange changeAtBest(int run) {
		Outcome other = runs.get(run);
		double noise = other.margin() + base().margin();
		double down = base().isCost() ? room(other) : room(base());
		double up = base().isCost() ? room(base()) : room(other);
		return DoubleRange.of(change(run) - down - noise, change(run) + up + noise);
	}

	private static double room(Outcome run) {
		if (Double.isNaN(run.gapAmount())) {
			return Double.POSITIVE_INFINITY;
		}
		return run.gapAmount() <= ROUNDING * Math.abs(run.objective()) ? 0 : run.gapAmount();
	}

	/** Whether the gaps leave it open which of a run and the base is the better. */
	public boolean isUndecided(int run) {
		return hasSameMoney(run) && changeAtBest(run).contains(0.0)
				&& changeAtBest(run).getMaximum() > changeAtBest(run).getMinimum();
	}

	/** What the second run earns or costs against the base; or, of several, the one that differs most. */
	public String verdict() {
		int furthest = indices().skip(1).filter(this::hasSameMoney).boxed()
				.max(Comparator.comparingDouble(run -> Math.abs(change(run)))).orElse(1);
		return runs.size() == 2 || !hasSameMoney(furthest) ? verdict(1)
				: Messages.text("compare.furthest", runs.size(), verdict(furthest));
	}

	private String verdict(int run) {
		String name = runs.get(run).name();
		double change = change(run);
		if (Double.isNaN(change)) {
			return Messages.text("compare.apart", name, base().name());
		} else if (change == 0) {
			return Messages.text("compare.same", measure(run), name, base().name());
		}
		String amount = Amounts.brief(Math.abs(change), base().currency());
		double percent = Math.abs(100 * change / figure(0));
		String size = percent >= 0.005 && percent < 1000
				? Messages.text("change.unit", amount, Figures.percent(Math.rint(100 * percent) / 1e4))
				: amount;
		return change > 0 ? Messages.text("compare.higher", measure(run), size, name, base().name())
				: Messages.text("compare.lower", measure(run), size, name, base().name());
	}

	/** Each run's figure, rounded; or, of several, its difference from the base, which rounding would hide. */
	public List<Summary.Line> keyFigures() {
		return indices().mapToObj(run -> run > 0 && runs.size() > 2 && hasSameMoney(run)
				? new Summary.Line(Messages.text("compare.against", runs.get(run).name(), base().name()),
						Amounts.signed(change(run), base().currency()))
				: new Summary.Line(Messages.text("plot.of", runs.get(run).name(), measure(run)),
						Amounts.brief(figure(run), runs.get(run).currency())))
				.toList();
	}

	/** The plants of all the runs. */
	List<Match> plants() {
		return lineup.of(PLANT);
	}

	List<Match> reservoirs() {
		return lineup.of(RESERVOIR);
	}

	/** An element's series in a run; empty if the run lacks it, or has no figures. */
	Optional<Numbers> series(Quantity quantity, Match match, int run) {
		return match.in(run).flatMap(element -> runs.get(run).series(quantity, element));
	}

	/** A plant's output in a run that has figures; 0 if the run lacks the plant. */
	Numbers outputMw(Match plant, int run) {
		return series(Quantity.OUTPUT_MW, plant, run)
				.orElseGet(() -> Numbers.generate(runs.get(run).study().getPeriods().size(), t -> 0));
	}

	/** What all plants generate in a run that has figures. */
	Numbers outputMw(int run) {
		List<Numbers> all = plants().stream().map(plant -> outputMw(plant, run)).toList();
		return Numbers.generate(runs.get(run).study().getPeriods().size(),
				t -> all.stream().mapToDouble(mw -> mw.get(t)).sum());
	}

	/** A plant's output in a run that is {@link #inStep}, less its output in the base. */
	Numbers movedMw(Match plant, int run) {
		Numbers own = outputMw(plant, run);
		Numbers base = outputMw(plant, 0);
		return Numbers.generate(own.size(),
				t -> Math.abs(own.get(t) - base.get(t)) < NOISE_MW ? 0 : own.get(t) - base.get(t));
	}

	/** The plants, from the one whose output moves the most. */
	List<Match> mostMovedFirst() {
		List<Integer> inStep = inStep();
		Map<Match, Double> movedGwh = plants().stream()
				.collect(Collectors.toMap(plant -> plant,
						plant -> inStep.stream().mapToDouble(
								run -> base().gwh(Numbers.of(movedMw(plant, run).stream().map(Math::abs).toArray())))
								.sum()));
		return plants().stream().sorted(Comparator.comparingDouble(plant -> -movedGwh.get(plant))).toList();
	}

	double gwh(Match plant, int run) {
		return runs.get(run).hasFigures() ? runs.get(run).gwh(outputMw(plant, run)) : Double.NaN;
	}

	double gwh(int run) {
		return runs.get(run).hasFigures() ? runs.get(run).gwh(outputMw(run)) : Double.NaN;
	}

	/** The accounts that some run has anything in. */
	List<Account> accounts() {
		return Stream.of(Account.values())
				.filter(account -> runs.stream().anyMatch(run -> Math.abs(run.gain(account)) > 0)).toList();
	}

	/** 1 where amounts are shown as profit, and -1 where they are shown as cost. */
	int sign() {
		return runs.stream().allMatch(Outcome::isCost) ? -1 : 1;
	}

	/** What the accounts add up to. */
	String balance() {
		return sign() > 0 ? Messages.text("breakdown.profit") : Messages.text("breakdown.cost");
	}

	IntStream indices() {
		return IntStream.range(0, runs.size());
	}
}
