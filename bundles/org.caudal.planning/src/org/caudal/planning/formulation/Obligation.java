package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.MARKET__SHORTFALL_COST_PER_MWH;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.Balance;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Plant;
import org.caudal.model.Pump;
import org.caudal.model.Reservoir;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Window;
import org.caudal.planning.scenarios.ScenarioMatrix;

/** The duty to cover demand, and the cost of not doing so. It comes after every element. */
final class Obligation {
	/** In a diagnosis, a MWh of demand counts for this many of reserve. */
	private static final double DEMAND_WEIGHT = 10;
	/** A hm³ counts for more than the energy in it, so it is blamed only if no output would be low enough. */
	private static final double WATER_WEIGHT = 1e5;

	private final ModelBuilder model;
	private final Window window;
	private final Optional<ScenarioMatrix> demand;
	private final boolean exact;
	private final Map<Element, Terms[]> slacks = new HashMap<>();

	/** Adds the rows of demand that is known, and of the cost of a shortfall. */
	Obligation(ModelBuilder model) {
		this.model = model;
		window = model.window();
		demand = model.futures().demand();
		exact = model.settings().getBalance() == Balance.EXACT;
		for (Market market : model.study().getMarkets()) {
			if (hasDemand(market) || couldGiveForNothing(market)) {
				allowMiss(Limit.DEMAND, market, t -> DEMAND_WEIGHT * window.hours(t));
				add(market);
			}
		}
		reservoirsAtRisk().forEach(reservoir -> allowMiss(Limit.SCENARIO_WATER, reservoir, t -> WATER_WEIGHT));
	}

	private void allowMiss(Limit limit, Element element, IntToDoubleFunction weight) {
		slacks.put(element, IntStream.range(0, window.size())
				.mapToObj(t -> model.slacks().below(limit, element, t, weight.applyAsDouble(t))).toArray(Terms[]::new));
	}

	private void add(Market market) {
		Window.Input shortfallCost = model.input(market, MARKET__SHORTFALL_COST_PER_MWH);
		for (int t = 0; t < window.size(); t++) {
			if (!hasDemand(market)) {
				meet(market, t, 0, shortfallCost);
			} else if (exact) {
				meet(market, t, demand.orElseThrow().values(market, window.period(t))[0], shortfallCost);
			} else if (shortfallCost.at(t) > 0) {
				new MeanShortfall(market, t, shortfallCost.at(t), model).add();
			}
			if (hasDemand(market) && !exact && window.isStage() && model.settings().getReliability() > 0) {
				// A stage has no chance constraint. It pays for what it misses instead.
				model.program().atLeast(model.name("demand", market, t), supply(market, t),
						demand.orElseThrow().values(market, window.period(t))[0]);
			}
		}
	}

	private boolean hasDemand(Market market) {
		return demand.filter(table -> table.has(market)).isPresent();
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
			Variable shortfall = model.in(t,
					model.program().continuous(model.name("shortfall", market, t), 0, demandMw));
			model.ledger().post(Account.SHORTFALL_COST, market, t, hours * shortfallCost.at(t), shortfall);
			// One more MWh of demand is also one more that may go short, so at the margin this row stands for the
			// bound.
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

	/** The markets whose demand may go uncovered in some scenario: by its own spread, or by an outage. */
	List<Market> marketsAtRisk() {
		return model.study().getMarkets().stream()
				.filter(market -> hasDemand(market) || couldGiveForNothing(market) && model.power().supplies(market)
						.stream().anyMatch(supply -> supply.element() instanceof Plant plant && model.mayFail(plant)))
				.toList();
	}

	/** The reservoirs that may lack water in some scenario: those with uncertain inflow, or fed by a spillway. */
	List<Reservoir> reservoirsAtRisk() {
		List<Reservoir> all = model.study().getReservoirs();
		return all.stream().filter(model.plannedWater()::follows)
				.filter(reservoir -> model.futures().inflows().orElseThrow().has(reservoir)
						|| all.stream().anyMatch(above -> above.getSpillsTo() == reservoir))
				.toList();
	}

	/** A market's planned net supply, with what it may miss in an elastic program. */
	Sum supply(Market market, int t) {
		return Sum.of(model.schedule().variables(Quantity.NET_MW, market)[t]).plus(slacks.get(market)[t]);
	}

	/** The water that a reservoir may lack in an elastic program. */
	Terms waterSlack(Reservoir reservoir, int t) {
		return slacks.get(reservoir)[t];
	}
}
