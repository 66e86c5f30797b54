package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.MARKET__LEVY_PER_MWH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Plant;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.MissedLimit;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.caudal.planning.scenarios.StudyScenarios;
import org.eclipse.emf.ecore.EAttribute;

/** What the checks of one schedule share: the inputs, the books, the flows of power and water, and the faults found. */
final class Audit {
	/** Solvers meet limits only to about this, in MW, m³/s or hm³. */
	static final double TOLERANCE = 1e-5;
	static final double NO_LIMIT = Double.POSITIVE_INFINITY;
	private static final double RELATIVE_TOLERANCE = 1e-8;

	private final Study study;
	private final Inputs inputs;
	private final Books books;
	private final Rivers rivers;
	private final Rivers plannedRivers;
	private final Map<Market, Totals> markets = new HashMap<>();
	private final List<String> faults = new ArrayList<>();
	private final Schedule schedule;
	private final Map<Element, List<MissedLimit>> misses;
	private final Map<Quantity, Map<String, Numbers>> derived = new EnumMap<>(Quantity.class);

	/**
	 * What the elements of one market add up to, by period.
	 *
	 * @param meanPrice its mean price for each MWh; 0 under the cost objective
	 * @param netMw what they give it, less what they take
	 * @param headroomMw what counts as reserve
	 * @param soldMw what its contracts sell forward
	 * @param failing its plants that may not deliver all that is planned
	 */
	record Totals(double[] meanPrice, double[] netMw, double[] headroomMw, double[] soldMw, List<Plant> failing) {
	}

	Audit(StudyScenarios rows, Schedule schedule) {
		this(rows.study(), new Inputs(rows), schedule, List.of());
	}

	/** Takes the limits that the schedule admits to missing. */
	Audit(Study study, Inputs inputs, Schedule schedule, List<MissedLimit> misses) {
		this.study = study;
		this.inputs = inputs;
		this.schedule = schedule;
		this.misses = misses.stream().collect(Collectors.groupingBy(MissedLimit::element));
		books = new Books(inputs, study.getSettings());
		rivers = new Rivers(inputs);
		plannedRivers = new Rivers(inputs);
	}

	Study study() {
		return study;
	}

	Schedule schedule() {
		return schedule;
	}

	Inputs inputs() {
		return inputs;
	}

	Books books() {
		return books;
	}

	/** The water under the mean inflows. */
	Rivers rivers() {
		return rivers;
	}

	/** The water that moves in every scenario alike: no inflow, and of the spill only what is planned. */
	Rivers plannedRivers() {
		return plannedRivers;
	}

	/** Moves the water of a turbine or a pump. */
	void carry(Numbers flowM3s, Reservoir from, Reservoir to, double delayH) {
		rivers.carry(flowM3s, from, to, delayH);
		plannedRivers.carry(flowM3s, from, to, delayH);
	}

	int periods() {
		return inputs.periods();
	}

	double hours(int period) {
		return inputs.hours(period);
	}

	/** A column's value in each period, given what a blank stands for. */
	double[] input(Element element, EAttribute column, double blank) {
		return inputs.byPeriod(element, column, blank);
	}

	/** By how much the schedule admits to missing a limit in a period. A plan admits nothing. */
	double missed(Limit limit, Element element, int period) {
		return !misses.containsKey(element) ? 0
				: misses.get(element).stream().filter(miss -> miss.period() == period && miss.cause().equals(limit))
						.mapToDouble(MissedLimit::amount).sum();
	}

	Totals totals(Market market) {
		Outcomes prices = inputs.prices();
		return markets.computeIfAbsent(market,
				any -> new Totals(
						IntStream.range(0, periods()).mapToDouble(t -> prices.mean(k -> prices.value(k, market, t)))
								.toArray(),
						new double[periods()], new double[periods()], new double[periods()], new ArrayList<>()));
	}

	/** Counts power as given to a market, or with a sign of -1 as taken from it, and books it at the mean price. */
	void trade(Element element, Market market, int sign, Numbers mw) {
		Totals totals = totals(market);
		for (int t = 0; t < periods(); t++) {
			totals.netMw[t] += sign * mw.get(t);
			books.book(Account.REVENUE, element, t, sign * mw.get(t) * hours(t) * totals.meanPrice[t]);
		}
	}

	/** Books an amount for each MWh of some power. */
	void bookPerMwh(Account account, Element element, double[] perMwh, Numbers mw) {
		for (int t = 0; t < periods(); t++) {
			books.book(account, element, t, mw.get(t) * hours(t) * perMwh[t]);
		}
	}

	/** Sells a plant's output, and books its levy and the given variable cost. */
	void generate(Plant plant, double[] costPerMwh) {
		Numbers output = schedule.get(Quantity.OUTPUT_MW, plant);
		trade(plant, plant.getMarket(), 1, output);
		double[] levy = input(plant.getMarket(), MARKET__LEVY_PER_MWH, 0);
		if (!inputs.availability().has(plant)) {
			bookPerMwh(Account.VARIABLE_COST, plant, costPerMwh, output);
			bookPerMwh(Account.LEVIES, plant, levy, output);
			return;
		}
		totals(plant.getMarket()).failing.add(plant);
		Outcomes prices = inputs.prices();
		IntStream.range(0, periods()).forEach(t -> {
			IntToDoubleFunction share = share(plant, t, prices);
			double mwh = output.get(t) * hours(t);
			books.book(Account.VARIABLE_COST, plant, t, k -> share.applyAsDouble(k) * mwh * costPerMwh[t]);
			books.book(Account.LEVIES, plant, t, k -> share.applyAsDouble(k) * mwh * levy[t]);
			if (prices.count() > 0) {
				books.book(Account.REVENUE, plant, t,
						k -> -(1 - share.applyAsDouble(k)) * mwh * prices.value(k, plant.getMarket(), t));
			}
		});
		derive(Quantity.DELIVERED_MW, plant, t -> meanShare(plant, t) * output.get(t));
	}

	/** The share of a period that a plant is available, in each scenario of some table. */
	IntToDoubleFunction share(Plant plant, int period, Outcomes scenarios) {
		Outcomes table = inputs.availability();
		return table.has(plant) ? table.seenFrom(scenarios, k -> table.value(k, plant, period)) : k -> 1;
	}

	double meanShare(Plant plant, int period) {
		Outcomes table = inputs.availability();
		return table.has(plant) ? table.mean(k -> table.value(k, plant, period)) : 1;
	}

	/** A market's net supply less what its plants fail to deliver, in each scenario of some table. */
	IntToDoubleFunction deliveredMw(Market market, int period, Outcomes scenarios) {
		double[] mw = new double[scenarios.count()];
		Arrays.fill(mw, totals(market).netMw[period]);
		for (Plant plant : totals(market).failing) {
			IntToDoubleFunction share = share(plant, period, scenarios);
			double output = schedule.get(Quantity.OUTPUT_MW, plant).get(period);
			Arrays.setAll(mw, k -> mw[k] - (1 - share.applyAsDouble(k)) * output);
		}
		return k -> mw[k];
	}

	/** Notes a fault unless a value lies between two limits. */
	void between(Element element, int period, String what, double value, double low, double high) {
		double slack = TOLERANCE + RELATIVE_TOLERANCE * Math.abs(value);
		if (!(value >= low - slack && value <= high + slack)) {
			fault(Messages.text("check.limit", element.getName(), study.getPeriods().get(period).getName(), what, value,
					low, high));
		}
	}

	void equal(Element element, int period, String what, double value, double expected) {
		between(element, period, what, value, expected, expected);
	}

	void fault(String description) {
		faults.add(description);
	}

	List<String> faults() {
		return faults;
	}

	/** Adds to the schedule a series that follows from the rest of it. */
	void derive(Quantity quantity, Element element, IntToDoubleFunction value) {
		derived.computeIfAbsent(quantity, any -> new LinkedHashMap<>()).put(element.getName(),
				Numbers.generate(periods(), t -> value.applyAsDouble(t) + 0.0));
	}

	/** The schedule with those series. */
	Schedule fullSchedule() {
		return schedule.with(derived);
	}
}
