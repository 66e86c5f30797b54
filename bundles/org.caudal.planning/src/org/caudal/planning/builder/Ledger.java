package org.caudal.planning.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.caudal.model.Element;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Accounts;
import org.caudal.planning.scenarios.ScenarioMatrix;

/**
 * Every flow of money, as a function of the program's variables. The objective, its CVaR and the accounts all derive
 * from it. Amounts are posted in the money of their period, and discounted here.
 */
public final class Ledger {
	private final Window window;
	private final Optional<ScenarioMatrix> prices;
	/** The mean of every flow, by account and element. */
	private final List<Posting> postings = new ArrayList<>();
	/** The flows that are the same in every scenario, as they add to the profit. */
	private final Sum certainProfit = new Sum();
	private final List<UncertainFlow> uncertain = new ArrayList<>();

	/** An amount for each unit of a variable, or a plain amount if that is null. */
	private record Posting(Account account, Element element, int t, Variable variable, double amount) {
	}

	/** The same by price scenario, as it adds to the profit. */
	record UncertainFlow(Variable variable, double[] amounts) {
	}

	Ledger(Window window, Optional<ScenarioMatrix> prices) {
		this.window = window;
		this.prices = prices;
	}

	/** Posts an amount for each unit of a variable. */
	public void post(Account account, Element element, int t, double amount, Variable variable) {
		postDiscounted(account, element, t, window.discount(t) * amount, variable);
	}

	/** Posts an amount for each unit of a variable, and a plain amount, that both count at the end of a period. */
	public void postAtEnd(Account account, Element element, int t, double amount, Variable variable, double plain) {
		postDiscounted(account, element, t, window.discount(t + 1) * amount, variable);
		postDiscounted(account, element, t, window.discount(t + 1) * plain, null);
	}

	/** Posts an amount in each price scenario: for each unit of a variable, or else a plain one. */
	public void post(Account account, Element element, int t, double[] amounts, Optional<Variable> variable) {
		attribute(account, element, t, pool(account, t, amounts, variable), variable.orElse(null));
	}

	/**
	 * Posts to the profit what several elements earn together, which keeps the rows of CVaR short. Each element's part
	 * must then be {@link #attribute attributed}. Returns the mean amount.
	 */
	public double pool(Account account, int t, double[] amounts, Optional<Variable> variable) {
		double factor = account.sign() * window.discount(t);
		uncertain.add(new UncertainFlow(variable.orElse(null),
				Arrays.stream(amounts).map(amount -> factor * amount).toArray()));
		return mean(amounts);
	}

	/** Shows in an element's accounts an amount that the profit already has. */
	public void attribute(Account account, Element element, int t, double amount, Variable variable) {
		if (amount != 0) {
			postings.add(new Posting(account, element, t, variable, window.discount(t) * amount));
		}
	}

	private void postDiscounted(Account account, Element element, int t, double amount, Variable variable) {
		if (amount != 0) {
			postings.add(new Posting(account, element, t, variable, amount));
			add(certainProfit, account.sign() * amount, variable);
		}
	}

	/** The profit, with what depends on the scenario at its mean times a weight. */
	public Sum profit(double weightOfUncertain) {
		Sum profit = new Sum().plus(certainProfit.terms()).plus(certainProfit.constant());
		uncertain.forEach(flow -> add(profit, weightOfUncertain * mean(flow.amounts), flow.variable));
		return profit;
	}

	List<UncertainFlow> uncertainFlows() {
		return uncertain;
	}

	/** The accounts that some values of the variables give. */
	public Accounts accounts(double[] values) {
		Accounts.Builder accounts = new Accounts.Builder(window.period(window.remaining()));
		postings.forEach(each -> accounts.add(each.account, each.element, window.period(each.t),
				each.variable == null ? each.amount : each.amount * values[each.variable.index()]));
		return accounts.build();
	}

	private double mean(double[] amounts) {
		return prices.map(table -> table.mean(amounts)).orElse(amounts[0]);
	}

	static Sum add(Sum sum, double amount, Variable variable) {
		return variable == null ? sum.plus(amount) : sum.plus(amount, variable);
	}
}
