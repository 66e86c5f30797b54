package org.caudal.planning.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Study;
import org.caudal.planning.Accounts;
import org.caudal.planning.Schedule;
import org.caudal.planning.internal.Messages;

/** What the checks of one schedule share: the inputs, the faults found, and the running accounts. */
final class Audit {
	/** Solvers meet limits only to about this, in MW, m³/s or hm³. */
	static final double TOLERANCE = 1e-5;
	private static final double RELATIVE_TOLERANCE = 1e-8;

	private final Study study;
	private final Schedule schedule;
	private final List<String> faults = new ArrayList<>();
	private final Map<Item, Double> totals = new EnumMap<>(Item.class);
	private final Map<Market, double[]> headroomMw = new HashMap<>();
	private double turnover;

	/** The lines of the accounts. */
	enum Item {
		REVENUE, VARIABLE_COST, FIXED_COST, STARTUP_COST, SHUTDOWN_COST, WATER_VALUE
	}

	Audit(Study study, Schedule schedule) {
		this.study = study;
		this.schedule = schedule;
	}

	Study study() {
		return study;
	}

	Schedule schedule() {
		return schedule;
	}

	int periods() {
		return study.getPeriods().size();
	}

	double hours(int period) {
		return study.getPeriods().get(period).getHours();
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

	/** What counts as reserve in a market, by period. Each thermal plant adds its own. */
	double[] headroomMw(Market market) {
		return headroomMw.computeIfAbsent(market, key -> new double[periods()]);
	}

	void fault(String description) {
		faults.add(description);
	}

	List<String> faults() {
		return faults;
	}

	void book(Item item, double amount) {
		totals.merge(item, amount, Double::sum);
		turnover += Math.abs(amount);
	}

	/** The sum of all amounts regardless of sign, which sets the size of rounding errors. */
	double turnover() {
		return turnover;
	}

	Accounts accounts() {
		return new Accounts(total(Item.REVENUE), total(Item.VARIABLE_COST), total(Item.FIXED_COST),
				total(Item.STARTUP_COST), total(Item.SHUTDOWN_COST), total(Item.WATER_VALUE));
	}

	private double total(Item item) {
		return totals.getOrDefault(item, 0.0) + 0.0;
	}
}
