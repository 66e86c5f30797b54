package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.MARKET__RESERVE_MW;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

import org.caudal.model.Balance;
import org.caudal.model.Facility;
import org.caudal.model.Market;
import org.caudal.model.Objective;
import org.caudal.model.Plant;
import org.caudal.model.Pump;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Studies;
import org.caudal.optimization.Variable;
import org.caudal.planning.Shortfall;

/** The markets' net supply, revenue and reserve. Comes after the plants and pumps. */
final class MarketFormulation {
	private MarketFormulation() {
	}

	static void addAll(Study study, Draft draft) {
		Settings settings = study.getSettings();
		Optional<MarketScenarios> prices = settings.getObjective() == Objective.PROFIT
				? MarketScenarios.pricesPerMwh(study)
				: Optional.empty();
		for (Market market : study.getMarkets()) {
			Variable[] n = netSupply(study, market, draft);
			ByPeriod reserveMw = ByPeriod.of(market, MARKET__RESERVE_MW);
			for (int t = 0; t < n.length; t++) {
				if (prices.isPresent()) {
					draft.profit().plus((1 - settings.getRiskWeight()) * prices.get().sample(market, t).mean()
							* draft.horizon().hours(t), n[t]);
				}
				if (settings.getBalance() == Balance.EXACT && reserveMw.at(t) > 0) {
					draft.program().atLeast(draft.name("reserve", market, t),
							draft.reserveMw(market, t).plus(
									draft.leeway().on(Shortfall.Cause.RESERVE, market, t, draft.horizon().hours(t))),
							reserveMw.at(t));
				}
			}
		}
		if (prices.isPresent() && settings.getRiskWeight() > 0) {
			draft.onSettling(new TailRisk(prices.get(), settings, draft)::settle);
		}
	}

	/** A variable of its own keeps the many rows that mention net supply short. */
	private static Variable[] netSupply(Study study, Market market, Draft draft) {
		Variable[] n = draft.continuous("net", market, capacity(study, market, Pump.class, -1),
				capacity(study, market, Plant.class, 1));
		for (int t = 0; t < n.length; t++) {
			draft.program().exactly(draft.name("supply", market, t), draft.supplyMw(market, t).minus(n[t]), 0);
		}
		draft.setNetMw(market, n);
		return n;
	}

	private static IntToDoubleFunction capacity(Study study, Market market, Class<? extends Facility> kind, int sign) {
		List<ByPeriod> limits = Studies.facilities(study).stream()
				.filter(facility -> kind.isInstance(facility) && facility.getMarket() == market)
				.map(facility -> ByPeriod.of(facility, FACILITY__MAX_MW)).toList();
		return t -> sign * limits.stream().mapToDouble(limit -> limit.at(t)).sum() + 0.0;
	}
}
