package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.CONTRACT__PRICE_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.CONTRACT__STRIKE_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.COST_POINT__COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.FUEL__PRICE_PER_MMBTU;
import static org.caudal.model.CaudalPackage.Literals.MARKET__LEVY_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.MARKET__SCARCITY_PRICE_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.MARKET__SHORTFALL_COST_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Burn;
import org.caudal.model.Contract;
import org.caudal.model.CostPoint;
import org.caudal.model.Element;
import org.caudal.model.Facility;
import org.caudal.model.Market;
import org.caudal.model.Plant;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EAttribute;

/** Amounts for each MWh that are so far from the spot prices that one of them is likely in another unit. */
final class ScaleRules {
	/** Below this share of full output, the cost of merely running swamps the cost of each MWh. */
	private static final double LIGHT_LOAD = 0.1;
	/** A real levy may be a few hundred times less than the prices, as FAZNI alone is. */
	private static final double LEVY_FACTOR = 1000;

	private final Study study;
	private final Problems problems;
	private final Map<Market, PriceLevel> levels;

	private record Amount(Spot spot, double perMwh) {
	}

	ScaleRules(Study study, Problems problems) {
		this.study = study;
		this.problems = problems;
		levels = PriceLevel.byMarket(study);
	}

	void check() {
		for (Facility facility : Studies.facilities(study)) {
			if (facility instanceof ThermalPlant plant && plant.getBurns().isEmpty()) {
				warnOfFirst(plant.getMarket(), ownCosts(plant), PriceLevel::objection);
			} else if (facility instanceof ThermalPlant plant) {
				warnOfFirst(plant.getMarket(), ownCosts(plant), PriceLevel::objectionIfHigh);
				warnOfFirst(plant.getMarket(), plant.getBurns().stream().flatMap(this::fuelCosts),
						PriceLevel::objection);
			} else if (facility instanceof Plant plant) {
				warnOfFirst(plant.getMarket(), byPeriod(plant, PLANT__VARIABLE_COST_PER_MWH),
						PriceLevel::objectionIfHigh);
			}
		}
		for (Contract contract : study.getContracts()) {
			Stream.of(CONTRACT__PRICE_PER_MWH, CONTRACT__STRIKE_PER_MWH).forEach(price -> warnOfFirst(
					contract.getMarket(), byPeriod(contract, price), PriceLevel::objection));
		}
		for (Market market : study.getMarkets()) {
			warnOfFirst(market, byPeriod(market, MARKET__SCARCITY_PRICE_PER_MWH),
					PriceLevel::objection);
			warnOfFirst(market, byPeriod(market, MARKET__SHORTFALL_COST_PER_MWH),
					(level, cost) -> level.objectionIfLow(cost, PriceLevel.SUSPECT_FACTOR));
			warnOfFirst(market, byPeriod(market, MARKET__LEVY_PER_MWH),
					(level, levy) -> level.objectionIfLow(levy, LEVY_FACTOR).or(() -> level.objectionIfHigh(levy)));
		}
	}

	private Stream<Amount> byPeriod(Element element, EAttribute perMwh) {
		ByPeriod values = ByPeriod.of(element, perMwh);
		return IntStream.range(0, study.getPeriods().size()).filter(t -> t == 0 || values.at(t) != values.at(t - 1))
				.mapToObj(t -> new Amount(values.spot(t), values.at(t)));
	}

	private Stream<Amount> ownCosts(ThermalPlant plant) {
		if (plant.getCostCurve().isEmpty()) {
			return byPeriod(plant, PLANT__VARIABLE_COST_PER_MWH);
		}
		double fullMw = plant.getCostCurve().stream().mapToDouble(CostPoint::getMw).max().orElseThrow();
		return plant.getCostCurve().stream().filter(point -> point.getMw() > LIGHT_LOAD * fullMw)
				.map(point -> new Amount(Spot.of(point, COST_POINT__COST_PER_H), point.getCostPerH() / point.getMw()));
	}

	private Stream<Amount> fuelCosts(Burn burn) {
		return Stream.ofNullable(burn.getFuel()).flatMap(fuel -> byPeriod(fuel, FUEL__PRICE_PER_MMBTU))
				.map(price -> new Amount(price.spot(), price.perMwh() * burn.getMmbtuPerMwh()));
	}

	private void warnOfFirst(Market market, Stream<Amount> amounts,
			BiFunction<PriceLevel, Double, Optional<String>> objection) {
		Optional.ofNullable(levels.get(market)).ifPresent(
				level -> amounts.filter(amount -> objection.apply(level, amount.perMwh()).isPresent()).findFirst()
						.ifPresent(amount -> problems.warning(amount.spot(),
								objection.apply(level, amount.perMwh()).orElseThrow())));
	}
}
