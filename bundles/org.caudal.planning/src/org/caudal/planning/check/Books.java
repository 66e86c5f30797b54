package org.caudal.planning.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.Element;
import org.caudal.model.Settings;
import org.caudal.planning.Account;
import org.caudal.planning.Accounts;
import org.caudal.planning.ScenarioProfit;

/** The checker's own accounts. Amounts are booked in the money of their period, and discounted here. */
final class Books {
	private static final double HOURS_PER_YEAR = 365 * 24;

	private final Outcomes prices;
	private final double[] discounts;
	private final Accounts.Builder means;
	/** By price scenario, how far all income lies above its mean. */
	private final double[] spread;
	/** By price scenario, what the contracts bring. */
	private final double[] contracts;
	private double turnover;

	Books(Inputs inputs, Settings settings) {
		prices = inputs.prices();
		double continuousRate = Math.log1p(settings.getDiscountRate());
		discounts = Arrays.stream(inputs.clock()).map(hours -> Math.exp(-continuousRate * hours / HOURS_PER_YEAR))
				.toArray();
		means = new Accounts.Builder(inputs.periods());
		spread = new double[prices.count()];
		contracts = new double[prices.count()];
	}

	/** Books an amount that is certain, or the mean of one whose {@link #spread} is booked apart. */
	void book(Account account, Element element, int period, double amount) {
		enter(account, element, period, discounts[period] * amount);
	}

	/** Books an amount at the end of the horizon. */
	void bookAtEnd(Account account, Element element, double amount) {
		enter(account, element, discounts.length - 2, discounts[discounts.length - 1] * amount);
	}

	/** Books an amount that depends on the price scenario. */
	void book(Account account, Element element, int period, IntToDoubleFunction amount) {
		book(account, element, period, prices.count() == 0 ? amount.applyAsDouble(0) : prices.mean(amount));
		spread(account, period, amount);
	}

	/** Books how an amount differs from its mean in each price scenario. */
	void spread(Account account, int period, IntToDoubleFunction amount) {
		double[] present = IntStream.range(0, spread.length)
				.mapToDouble(k -> account.sign() * discounts[period] * amount.applyAsDouble(k)).toArray();
		double mean = prices.mean(k -> present[k]);
		for (int k = 0; k < present.length; k++) {
			spread[k] += present[k] - mean;
			contracts[k] += account == Account.CONTRACTS ? present[k] : 0;
			turnover += prices.probability(k) * Math.abs(present[k] - mean);
		}
	}

	private void enter(Account account, Element element, int period, double amount) {
		means.add(account, element, period, amount);
		turnover += Math.abs(amount);
	}

	/** The sum of all amounts regardless of sign, which sets the size of rounding errors. */
	double turnover() {
		return turnover;
	}

	Accounts accounts() {
		return means.build();
	}

	/** The profit in each price scenario. */
	List<ScenarioProfit> profits() {
		double mean = accounts().profit();
		return IntStream.range(0, spread.length)
				.mapToObj(
						k -> new ScenarioProfit(prices.name(k), prices.probability(k), mean + spread[k], contracts[k]))
				.toList();
	}
}
