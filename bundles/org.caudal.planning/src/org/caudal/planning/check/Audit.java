package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.MARKET__LEVY_PER_MWH;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Plant;
import org.caudal.model.Study;
import org.caudal.planning.Account;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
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
	private final Map<Market, Totals> markets = new HashMap<>();
	private final List<String> faults = new ArrayList<>();
	private final Schedule schedule;
	private final Map<Quantity, Map<String, Numbers>> derived = new EnumMap<>(Quantity.class);

	/**
	 * What the elements of one market add up to, by period.
	 *
	 * @param meanPrice its mean price for each MWh; 0 under the cost objective
	 * @param netMw what they give it, less what they take
	 * @param headroomMw what counts as reserve
	 * @param soldMw what its contracts sell forward
	 */
	record Totals(double[] meanPrice, double[] netMw, double[] headroomMw, double[] soldMw) {
	}

	Audit(Study study, Schedule schedule) {
		this.study = study;
		this.schedule = schedule;
		inputs = new Inputs(study);
		books = new Books(inputs, study.getSettings());
		rivers = new Rivers(inputs);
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

	Rivers rivers() {
		return rivers;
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

	Totals totals(Market market) {
		Outcomes prices = inputs.prices();
		return markets.computeIfAbsent(market,
				any -> new Totals(
						IntStream.range(0, periods()).mapToDouble(t -> prices.mean(k -> prices.value(k, market, t)))
								.toArray(),
						new double[periods()], new double[periods()], new double[periods()]));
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
		bookPerMwh(Account.VARIABLE_COST, plant, costPerMwh, output);
		bookPerMwh(Account.LEVIES, plant, input(plant.getMarket(), MARKET__LEVY_PER_MWH, 0), output);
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
