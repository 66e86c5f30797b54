package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.COST_POINT__COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.CostPoint;
import org.caudal.model.Element;
import org.caudal.model.Market;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.Spot;
import org.eclipse.emf.ecore.EAttribute;

/** Amounts for each MWh that are so far from the spot prices that one of them is likely in another unit. */
final class ScaleRules {
	/** Below this share of full output, the cost of merely running swamps the cost of each MWh. */
	private static final double LIGHT_LOAD = 0.1;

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
		for (ThermalPlant plant : study.getThermalPlants()) {
			warnOfFirst(plant.getMarket(),
					plant.getCostCurve().isEmpty() ? byPeriod(plant, PLANT__VARIABLE_COST_PER_MWH) : meanCosts(plant));
		}
	}

	private Stream<Amount> byPeriod(Element element, EAttribute perMwh) {
		ByPeriod values = ByPeriod.of(element, perMwh);
		return IntStream.range(0, study.getPeriods().size()).filter(t -> t == 0 || values.at(t) != values.at(t - 1))
				.mapToObj(t -> new Amount(values.spot(t), values.at(t)));
	}

	private static Stream<Amount> meanCosts(ThermalPlant plant) {
		double fullMw = plant.getCostCurve().stream().mapToDouble(CostPoint::getMw).max().orElseThrow();
		return plant.getCostCurve().stream().filter(point -> point.getMw() > LIGHT_LOAD * fullMw)
				.map(point -> new Amount(Spot.of(point, COST_POINT__COST_PER_H), point.getCostPerH() / point.getMw()));
	}

	private void warnOfFirst(Market market, Stream<Amount> amounts) {
		Optional.ofNullable(levels.get(market))
				.ifPresent(level -> amounts.filter(amount -> level.objection(amount.perMwh()).isPresent()).findFirst()
						.ifPresent(amount -> problems.warning(amount.spot(),
								level.objection(amount.perMwh()).orElseThrow())));
	}
}
