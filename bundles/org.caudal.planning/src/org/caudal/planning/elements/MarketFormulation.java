package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.MARKET__RESERVE_MW;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.caudal.model.Balance;
import org.caudal.model.Market;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.PowerBalance;
import org.caudal.planning.builder.Window;
import org.caudal.planning.scenarios.ScenarioMatrix;

/** A market's net supply, revenue and reserve. Its demand is the obligation's. */
final class MarketFormulation implements ElementFormulation<Market> {
	@Override
	public void add(Market market, ModelBuilder model) {
		List<PowerBalance.Supply> supplies = model.power().supplies(market);
		// A variable of its own keeps the many rows that mention net supply short.
		Variable[] n = model.continuous("net", market, t -> reach(supplies, -1, t), t -> reach(supplies, 1, t));
		for (int t = 0; t < n.length; t++) {
			Sum sum = new Sum().minus(n[t]);
			for (PowerBalance.Supply supply : supplies) {
				sum.plus(supply.sign(), supply.mw()[t]);
			}
			model.program().exactly(model.name("supply", market, t), sum, 0);
			model.margins().loosen(n[t], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
		}
		model.schedule().add(Quantity.NET_MW, market, n);
		model.futures().prices().ifPresent(prices -> sell(market, n, prices, model));
		if (model.settings().getBalance() == Balance.EXACT) {
			keepReserve(market, model);
		}
	}

	/** The furthest that net supply can go in one direction. */
	private static double reach(List<PowerBalance.Supply> supplies, int sign, int t) {
		return sign * supplies.stream().filter(supply -> supply.sign() == sign)
				.mapToDouble(supply -> supply.mw()[t].upper()).sum() + 0.0;
	}

	private static void sell(Market market, Variable[] n, ScenarioMatrix prices, ModelBuilder model) {
		for (int t = 0; t < n.length; t++) {
			double hours = model.window().hours(t);
			double[] perMw = Arrays.stream(prices.values(market, model.window().period(t)))
					.map(price -> price * hours).toArray();
			double mean = model.ledger().pool(Account.REVENUE, t, perMw, Optional.of(n[t]));
			for (PowerBalance.Supply supply : model.power().supplies(market)) {
				model.ledger().attribute(Account.REVENUE, supply.element(), t, supply.sign() * mean, supply.mw()[t]);
			}
		}
	}

	private static void keepReserve(Market market, ModelBuilder model) {
		Window.Input reserveMw = model.input(market, MARKET__RESERVE_MW);
		for (int t = 0; t < model.window().size(); t++) {
			if (reserveMw.at(t) > 0) {
				model.program().atLeast(model.name("reserve", market, t), model.power().reserveMw(market, t)
						.plus(model.slacks().below(Limit.RESERVE, market, t, model.window().hours(t))),
						reserveMw.at(t));
			}
		}
	}
}
