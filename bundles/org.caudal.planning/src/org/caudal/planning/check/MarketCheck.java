package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.MARKET__RESERVE_MW;
import static org.caudal.model.CaudalPackage.Literals.MARKET__SHORTFALL_COST_PER_MWH;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.Balance;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Plant;
import org.caudal.model.Pump;
import org.caudal.model.Study;
import org.caudal.model.schema.Studies;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;

/** Measures a market's supply against its demand and reserve, and books the spread of its revenue. */
final class MarketCheck implements ElementCheck<Market> {
	@Override
	public void check(Market market, Audit audit) {
		Audit.Totals totals = audit.totals(market);
		Outcomes prices = audit.inputs().prices();
		boolean exact = audit.study().getSettings().getBalance() == Balance.EXACT;
		Numbers levels = exact ? null : audit.schedule().all(Quantity.DEMAND_LEVELS_MW).get(market.getName());
		double[] reserve = audit.input(market, MARKET__RESERVE_MW, 0);
		for (int period = 0; period < audit.periods(); period++) {
			int t = period;
			double net = totals.netMw()[t];
			audit.equal(market, t, "net_mw", audit.schedule().get(Quantity.NET_MW, market).get(t), net);
			audit.books().spread(Account.REVENUE, t, k -> prices.value(k, market, t) * net * audit.hours(t));
			if (levels != null) {
				audit.between(market, t, "net_mw", net, levels.get(t), Audit.NO_LIMIT);
			} else if (exact) {
				audit.between(market, t, "reserve_mw", totals.headroomMw()[t],
						reserve[t] - audit.missed(Limit.RESERVE, market, t), Audit.NO_LIMIT);
			}
		}
		if (audit.inputs().demand().has(market)) {
			checkDemand(market, exact, audit);
		} else if (hasDemandOfZero(market, audit)) {
			IntStream.range(0, audit.periods()).forEach(t -> audit.between(market, t, "net_mw",
					totals.netMw()[t] + missedMw(market, t, audit), 0, exact ? 0 : Audit.NO_LIMIT));
		}
		if (audit.study().getContracts().stream().anyMatch(contract -> contract.getMarket() == market)) {
			audit.derive(Quantity.SOLD_FORWARD_MW, market, t -> totals.soldMw()[t]);
			audit.derive(Quantity.SPOT_EXPOSURE_MW, market,
					t -> totals.netMw()[t] - totals.soldMw()[t]
							- totals.failing().stream().mapToDouble(plant -> (1 - audit.meanShare(plant, t))
									* audit.schedule().get(Quantity.OUTPUT_MW, plant).get(t)).sum());
		}
	}

	/** The supply that the schedule admits to lacking, less what it admits to having too much. */
	private static double missedMw(Market market, int t, Audit audit) {
		return audit.missed(Limit.DEMAND, market, t) - audit.missed(Limit.SURPLUS, market, t);
	}

	private static void checkDemand(Market market, boolean exact, Audit audit) {
		Outcomes demand = audit.inputs().demand();
		double[] net = audit.totals(market).netMw();
		double[] cost = audit.input(market, MARKET__SHORTFALL_COST_PER_MWH, Double.NaN);
		boolean priced = Arrays.stream(cost).anyMatch(each -> !Double.isNaN(each));
		double[] shortMw = new double[net.length];
		for (int period = 0; period < net.length; period++) {
			int t = period;
			if (exact) {
				double mw = demand.value(0, market, t);
				audit.between(market, t, "net_mw", net[t] + missedMw(market, t, audit),
						Double.isNaN(cost[t]) ? mw : Math.min(0, mw), mw);
			}
			if (priced) {
				Outcomes outages = audit.inputs().availability();
				Outcomes scenarios = demand.count() == 1 && outages.count() > 0 ? outages : demand;
				IntToDoubleFunction asked = demand.seenFrom(scenarios, k -> demand.value(k, market, t));
				IntToDoubleFunction delivered = audit.deliveredMw(market, t, scenarios);
				shortMw[t] = scenarios.mean(k -> Math.max(0,
						asked.applyAsDouble(k) - delivered.applyAsDouble(k) - missedMw(market, t, audit)));
				audit.books().book(Account.SHORTFALL_COST, market, t,
						Double.isNaN(cost[t]) ? 0 : shortMw[t] * audit.hours(t) * cost[t]);
			}
		}
		if (priced) {
			audit.derive(Quantity.SHORTFALL_MW, market, t -> shortMw[t]);
		}
	}

	/** Under the cost objective, whether it has a line, or a facility that is neither a plant nor a pump. */
	static boolean hasDemandOfZero(Market market, Audit audit) {
		Study study = audit.study();
		return audit.inputs().prices().count() == 0
				&& (study.getLines().stream().anyMatch(line -> line.getFrom() == market || line.getTo() == market)
						|| Studies.facilities(study).stream().anyMatch(facility -> facility.getMarket() == market
								&& !(facility instanceof Plant) && !(facility instanceof Pump)));
	}
}
