package org.caudal.planning;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.eclipse.emf.ecore.EClass;

/**
 * What a plan is expected to earn and cost: by account, element and period, in the study's currency, and discounted to
 * the start of the horizon.
 */
public final class Accounts {
	private final Map<Owner, Map<Account, double[]>> amounts;

	/** An element by its class and name, so that it is found from any copy of its study. */
	private record Owner(EClass type, String name) {
		static Owner of(Element element) {
			return new Owner(element.eClass(), element.getName());
		}
	}

	/** Collects amounts. */
	public static final class Builder {
		private final Map<Owner, Map<Account, double[]>> amounts = new LinkedHashMap<>();
		private final int periods;

		/** Takes the number of periods. */
		public Builder(int periods) {
			this.periods = periods;
		}

		/** Adds to what an element has in an account and a period. */
		public void add(Account account, Element element, int period, double amount) {
			if (amount != 0) {
				amounts.computeIfAbsent(Owner.of(element), any -> new EnumMap<>(Account.class)).computeIfAbsent(account,
						any -> new double[periods])[period] += amount;
			}
		}

		/** Ends the collecting. */
		public Accounts build() {
			return new Accounts(amounts);
		}
	}

	private Accounts(Map<Owner, Map<Account, double[]>> amounts) {
		this.amounts = amounts;
	}

	/** Whether an element earns or costs anything. */
	public boolean has(Element element) {
		return amounts.containsKey(Owner.of(element));
	}

	/** One element's amount in one period. */
	public double amount(Account account, Element element, int period) {
		double[] byPeriod = amounts.getOrDefault(Owner.of(element), Map.of()).get(account);
		return byPeriod == null ? 0 : byPeriod[period];
	}

	/** One element's amount over the horizon. */
	public double total(Account account, Element element) {
		double[] byPeriod = amounts.getOrDefault(Owner.of(element), Map.of()).get(account);
		return byPeriod == null ? 0 : Arrays.stream(byPeriod).sum() + 0.0;
	}

	/** All elements' amounts in one period. */
	public double total(Account account, int period) {
		return rows(account).mapToDouble(row -> row[period]).sum() + 0.0;
	}

	/** All elements' amounts over the horizon. */
	public double total(Account account) {
		return rows(account).mapToDouble(row -> Arrays.stream(row).sum()).sum() + 0.0;
	}

	private Stream<double[]> rows(Account account) {
		return amounts.values().stream().map(byAccount -> byAccount.get(account)).filter(Objects::nonNull);
	}

	/** Income less costs. Under the cost objective it is the net cost with its sign turned. */
	public double profit() {
		return balance(this::total);
	}

	/** One element's part of that. */
	public double profit(Element element) {
		return balance(account -> total(account, element));
	}

	/** One period's part of that. */
	public double profit(int period) {
		return balance(account -> total(account, period));
	}

	/** What one element adds to it in one period. */
	public double profit(Element element, int period) {
		return balance(account -> amount(account, element, period));
	}

	private static double balance(ToDoubleFunction<Account> amount) {
		return Arrays.stream(Account.values()).mapToDouble(account -> account.sign() * amount.applyAsDouble(account))
				.sum() + 0.0;
	}
}
