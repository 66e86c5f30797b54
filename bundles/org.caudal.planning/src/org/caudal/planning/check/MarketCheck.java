package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.MARKET__RESERVE_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.caudal.model.Balance;
import org.caudal.model.Facility;
import org.caudal.model.Market;
import org.caudal.model.Numbers;
import org.caudal.model.Objective;
import org.caudal.model.Plant;
import org.caudal.model.RenewablePlant;
import org.caudal.model.ScenarioRow;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.ScenarioRows;
import org.caudal.model.schema.Studies;
import org.caudal.planning.Quantity;
import org.caudal.planning.ScenarioProfit;
import org.caudal.planning.Schedule;

/** Adds up each market's supply, prices it, and measures it against demand, in the study's own units. */
final class MarketCheck {
	private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

	private final Audit audit;
	private final Study study;
	private final Schedule schedule;
	private final Map<Market, double[]> supply = new HashMap<>();
	private final List<ScenarioProfit> revenues = new ArrayList<>();

	MarketCheck(Audit audit) {
		this.audit = audit;
		study = audit.study();
		schedule = audit.schedule();
	}

	/** Returns the reliability achieved. */
	double run() {
		study.getMarkets().forEach(market -> supply.put(market, new double[audit.periods()]));
		Studies.facilities(study).forEach(this::addSupply);
		study.getMarkets().forEach(this::checkSupply);
		if (study.getSettings().getObjective() == Objective.PROFIT) {
			bookRevenue();
		}
		if (study.getSettings().getBalance() == Balance.EXACT) {
			checkExactBalance();
		}
		return reliability();
	}

	private void addSupply(Facility facility) {
		boolean generates = facility instanceof Plant;
		Numbers power = schedule.get(generates ? Quantity.OUTPUT_MW : Quantity.PUMPING_MW, facility);
		for (int t = 0; t < audit.periods(); t++) {
			supply.get(facility.getMarket())[t] += generates ? power.get(t) : -power.get(t);
			if (generates && !(facility instanceof ThermalPlant plant && !plant.getCostCurve().isEmpty())) {
				audit.book(Audit.Item.VARIABLE_COST,
						power.get(t) * audit.hours(t) * ByPeriod.of(facility, PLANT__VARIABLE_COST_PER_MWH).at(t));
			}
			if (facility instanceof RenewablePlant) {
				double max = ByPeriod.of(facility, FACILITY__MAX_MW).at(t);
				audit.between(facility, t, "output_mw", power.get(t),
						max > 0 ? ByPeriod.of(facility, PLANT__MIN_MW).at(t) : 0, max);
			}
		}
	}

	private void checkSupply(Market market) {
		Numbers levels = schedule.all(Quantity.DEMAND_LEVELS_MW).get(market.getName());
		for (int t = 0; t < audit.periods(); t++) {
			audit.equal(market, t, "net_mw", schedule.get(Quantity.NET_MW, market).get(t), supply.get(market)[t]);
			if (levels != null) {
				audit.between(market, t, "net_mw", supply.get(market)[t], levels.get(t), NO_LIMIT);
			}
		}
	}

	private void bookRevenue() {
		double unitsPerMwh = switch (study.getSettings().getPricePer()) {
		case KWH -> 1e3;
		case MWH -> 1;
		case GWH -> 1e-3;
		};
		double totalWeight = weightOf(study.getPrices(), row -> true);
		for (List<ScenarioRow> scenario : ScenarioRows.byScenario(study.getPrices())) {
			double probability = weight(scenario.get(0)) / totalWeight;
			double revenue = 0;
			for (ScenarioRow row : scenario) {
				for (int t = 0; t < audit.periods(); t++) {
					double earned = row.getValues().get(t) * supply.get(row.getMarket())[t] * audit.hours(t)
							* unitsPerMwh;
					audit.book(Audit.Item.REVENUE, probability * earned);
					revenue += earned;
				}
			}
			revenues.add(new ScenarioProfit(scenario.get(0).getScenario(), probability, revenue));
		}
	}

	/** What each price scenario earns after the given costs, once the check has run. */
	List<ScenarioProfit> profits(double netCost) {
		return revenues.stream()
				.map(each -> new ScenarioProfit(each.scenario(), each.probability(), each.profit() - netCost)).toList();
	}

	private void checkExactBalance() {
		for (int t = 0; t < audit.periods(); t++) {
			for (ScenarioRow row : study.getDemand()) {
				audit.equal(row.getMarket(), t, "net_mw", supply.get(row.getMarket())[t], demandMw(row, t));
			}
			for (Market market : study.getMarkets()) {
				audit.between(market, t, "reserve_mw", audit.headroomMw(market)[t],
						ByPeriod.of(market, MARKET__RESERVE_MW).at(t), NO_LIMIT);
			}
		}
	}

	private double reliability() {
		if (study.getDemand().isEmpty()) {
			return 1;
		}
		double covered = weightOf(study.getDemand(), row -> IntStream.range(0, audit.periods())
				.allMatch(t -> supply.get(row.getMarket())[t] >= demandMw(row, t) - Audit.TOLERANCE));
		// Weights such as 0.03 do not add up exactly in binary, and 0.8499999999999999 would read as a miss.
		return Math.rint(covered / weightOf(study.getDemand(), row -> true) * 1e14) / 1e14;
	}

	/** The weight of the scenarios whose every row passes a test. */
	private static double weightOf(List<ScenarioRow> rows, Predicate<ScenarioRow> test) {
		return ScenarioRows.byScenario(rows).stream().filter(scenario -> scenario.stream().allMatch(test))
				.mapToDouble(scenario -> weight(scenario.get(0))).sum();
	}

	private static double weight(ScenarioRow row) {
		return row.isSetProbability() ? row.getProbability() : 1;
	}

	private double demandMw(ScenarioRow row, int t) {
		double unitsPerMw = switch (study.getSettings().getDemandUnit()) {
		case MW -> 1;
		case MWH -> audit.hours(t);
		case GWH -> audit.hours(t) / 1e3;
		};
		return row.getValues().get(t) / unitsPerMw;
	}
}
