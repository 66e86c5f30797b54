package org.caudal.planning.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.model.Balance;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Settings;
import org.caudal.model.Study;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sum;
import org.caudal.optimization.run.ShadowPrices;
import org.caudal.planning.Quantity;
import org.caudal.planning.Shortfall;

/** The duty to cover demand. It comes after the markets. */
sealed interface Obligation {
	/** In a diagnosis, a MWh of demand counts for this many of reserve. */
	double DEMAND_WEIGHT = 10;

	/** The duty that a study's settings make of some demand. */
	static Obligation of(Study study, Optional<MarketScenarios> demand) {
		Settings settings = study.getSettings();
		if (demand.isPresent() && settings.getBalance() == Balance.EXACT) {
			Scenarios only = demand.get().scenarios();
			return new Certain(study, demand.get()
					.byMarket(IntStream.range(0, only.dimension()).mapToDouble(j -> only.value(0, j)).toArray()));
		}
		return demand.isEmpty() || settings.getReliability() <= 2 * Scenarios.TOLERANCE ? new Certain(study, Map.of())
				: new Uncertain(demand.get(), settings.getReliability());
	}

	/** Adds its rows, or else returns the constraint that a method must turn into rows. */
	Optional<ChanceConstraint> addTo(Draft draft);

	private static Sum supply(Market market, int t, Draft draft) {
		return Sum.of(draft.netMw(market, t))
				.plus(draft.leeway().on(Shortfall.Cause.DEMAND, market, t, DEMAND_WEIGHT * draft.horizon().hours(t)));
	}

	/**
	 * Demand that is known.
	 *
	 * @param study the study
	 * @param levelsMw by market; a market that is left out has no duty
	 */
	record Certain(Study study, Map<String, Numbers> levelsMw) implements Obligation {
		@Override
		public Optional<ChanceConstraint> addTo(Draft draft) {
			study.getMarkets().stream().filter(market -> levelsMw.containsKey(market.getName()))
					.forEach(market -> add(market, levelsMw.get(market.getName()), draft));
			return Optional.empty();
		}

		private void add(Market market, Numbers levels, Draft draft) {
			List<ShadowPrices.Shift> shifts = new ArrayList<>();
			for (int t = 0; t < levels.size(); t++) {
				double hours = draft.horizon().hours(t);
				Sum supply = supply(market, t, draft);
				shifts.add(new ShadowPrices.Shift(draft.program().rowCount(), 1 / hours));
				if (study.getSettings().getBalance() == Balance.EXACT) {
					draft.program().exactly(
							draft.name("demand", market, t), supply.plus(draft.leeway()
									.on(Shortfall.Cause.SURPLUS, market, t, DEMAND_WEIGHT * hours).times(-1)),
							levels.get(t));
				} else {
					draft.program().atLeast(draft.name("demand", market, t), supply, levels.get(t));
				}
			}
			draft.margins().add(new Margin(Quantity.MARGINAL_COST_PER_MWH, market, shifts));
		}
	}

	/**
	 * Demand that follows scenarios.
	 *
	 * @param demand the scenarios
	 * @param reliability the probability of covering them
	 */
	record Uncertain(MarketScenarios demand, double reliability) implements Obligation {
		@Override
		public Optional<ChanceConstraint> addTo(Draft draft) {
			List<ChanceConstraint.Component> components = new ArrayList<>();
			for (Market market : demand.markets()) {
				for (int t = 0; t < demand.periods(); t++) {
					components.add(new ChanceConstraint.Component(market.getName() + " " + draft.horizon().label(t),
							supply(market, t, draft).terms()));
				}
			}
			return Optional.of(new ChanceConstraint(components, demand.scenarios(), reliability));
		}
	}
}
