package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.MARKET__SHORTFALL_COST_PER_MWH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.model.Balance;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Plant;
import org.caudal.model.Pump;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Window;
import org.caudal.planning.scenarios.ScenarioMatrix;
import org.caudal.statistics.Sample;

/** The duty to cover demand, and the cost of not doing so. It comes after every element. */
final class Obligation {
	/** In a diagnosis, a MWh of demand counts for this many of reserve. */
	private static final double DEMAND_WEIGHT = 10;

	private final ModelBuilder model;
	private final Window window;
	private final Optional<ScenarioMatrix> demand;
	private final boolean exact;

	Obligation(ModelBuilder model) {
		this.model = model;
		window = model.window();
		demand = model.futures().demand();
		exact = model.settings().getBalance() == Balance.EXACT;
	}

	/** Adds the rows of demand that is known, and of the cost of a shortfall. */
	void addCertain() {
		for (Market market : model.study().getMarkets()) {
			Window.Input shortfallCost = model.input(market, MARKET__SHORTFALL_COST_PER_MWH);
			boolean hasDemand = demand.filter(table -> table.has(market)).isPresent();
			for (int t = 0; t < window.size(); t++) {
				if (hasDemand && exact) {
					meet(market, t, demand.get().values(market, window.period(t))[0], shortfallCost);
				} else if (hasDemand && shortfallCost.at(t) > 0) {
					payMeanShortfall(market, t, shortfallCost.at(t));
				} else if (!hasDemand && couldGiveForNothing(market)) {
					meet(market, t, 0, shortfallCost);
				}
			}
		}
	}

	/** What a method must turn into rows. No row may be added after this. */
	Optional<ChanceConstraint> chance() {
		return demand.filter(any -> !exact && model.settings().getReliability() > 2 * Scenarios.TOLERANCE)
				.filter(any -> !window.isStage()).map(this::chanceConstraint);
	}

	/** With no price and no demand, a market would be a free source for whatever can draw on it. */
	private boolean couldGiveForNothing(Market market) {
		return model.futures().prices().isEmpty() && model.power().supplies(market).stream()
				.anyMatch(supply -> !(supply.element() instanceof Plant || supply.element() instanceof Pump));
	}

	private void meet(Market market, int t, double demandMw, Window.Input shortfallCost) {
		double hours = window.hours(t);
		Sum supply = supply(market, t);
		if (exact && shortfallCost.isGiven(t) && demandMw >= 0) {
			Variable shortfall = model.program().continuous(model.name("shortfall", market, t), 0, demandMw);
			model.ledger().post(Account.SHORTFALL_COST, market, t, hours * shortfallCost.at(t), shortfall);
			// One more MWh of demand is also one more that may go short.
			model.margins().loosen(shortfall, 0, Double.POSITIVE_INFINITY);
			model.program().atLeast(model.name("shortfall", market, t), supply, 0);
			supply.plus(shortfall);
		}
		if (exact) {
			supply.plus(model.slacks().above(Limit.SURPLUS, market, t, DEMAND_WEIGHT * hours));
		}
		model.margins().demandMoves(market, t, model.program().rowCount(), 1 / hours);
		model.program().between(model.name("demand", market, t), supply, demandMw,
				exact ? demandMw : Double.POSITIVE_INFINITY);
	}

	/** The mean shortfall is convex in the supply: each step down from the highest demand misses more scenarios. */
	private void payMeanShortfall(Market market, int t, double costPerMwh) {
		Sample levels = demand.orElseThrow().sample(market, window.period(t));
		Variable net = net(market, t);
		Sum covered = Sum.of(net);
		double missed = 0;
		for (int rank = levels.size() - 1; rank >= 0; rank--) {
			missed += levels.weight(rank);
			double high = levels.value(rank);
			double width = rank == 0 ? Double.POSITIVE_INFINITY : high - levels.value(rank - 1);
			if (width > 0) {
				Variable step = model.program().continuous(model.name("shortfall " + (rank + 1), market, t), 0, width);
				covered.plus(step);
				model.ledger().post(Account.SHORTFALL_COST, market, t, missed * window.hours(t) * costPerMwh, step);
				model.onSettling(
						values -> values[step.index()] = Math.max(0, Math.min(width, high - values[net.index()])));
			}
		}
		model.margins().demandMoves(market, t, model.program().rowCount(), 1 / window.hours(t));
		model.program().atLeast(model.name("shortfall", market, t), covered, levels.max());
	}

	private ChanceConstraint chanceConstraint(ScenarioMatrix scenarios) {
		List<ChanceConstraint.Component> components = new ArrayList<>();
		for (Element element : scenarios.elements()) {
			Market market = (Market) element;
			for (int t = 0; t < window.size(); t++) {
				// Formulation.holding puts a row for each component after all the others.
				model.margins().demandMoves(market, t, model.program().rowCount() + components.size(),
						1 / window.hours(t));
				components.add(new ChanceConstraint.Component(market.getName() + " " + window.label(t),
						supply(market, t).terms()));
			}
		}
		return new ChanceConstraint(components, scenarios.scenarios(), model.settings().getReliability());
	}

	private Sum supply(Market market, int t) {
		return Sum.of(net(market, t))
				.plus(model.slacks().below(Limit.DEMAND, market, t, DEMAND_WEIGHT * window.hours(t)));
	}

	private Variable net(Market market, int t) {
		return model.schedule().variables(Quantity.NET_MW, market)[t];
	}
}
