package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__GENERATOR_EFFICIENCY;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__HEAD_M;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MAX_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MIN_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MW_PER_M3S;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__TURBINE_EFFICIENCY;
import static org.caudal.model.CaudalPackage.Literals.PUMP__TO;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__FINAL_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INITIAL_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;

import java.util.List;
import java.util.stream.Stream;

import org.caudal.messages.Messages;
import org.caudal.model.HydroPlant;
import org.caudal.model.Pump;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.LocalText;

/** Reservoirs, hydro plants and pumps that cannot work as described. */
record WaterRules(Study study, Problems problems) {
	private static final LimitPair FLOW = new LimitPair(HYDRO_PLANT__MIN_FLOW_M3S, HYDRO_PLANT__MAX_FLOW_M3S);

	void check() {
		study.getReservoirs().forEach(this::checkVolumes);
		for (HydroPlant plant : study.getHydroPlants()) {
			ByPeriod maxMw = ByPeriod.of(plant, FACILITY__MAX_MW);
			FLOW.check(plant, study.getPeriods(), t -> maxMw.at(t) > 0, problems);
			checkRate(plant);
		}
		for (Pump pump : study.getPumps()) {
			if (pump.getFrom() != null && pump.getFrom() == pump.getTo()) {
				problems.error(pump, PUMP__TO, Messages.text("pump.same"));
			}
		}
		List<Watercourse.Circle> circles = new Watercourse(study).circles();
		circles.forEach(circle -> problems.error(circle.closedBy(), Messages.text("water.circle", circle)));
		if (circles.isEmpty()) {
			new RoundTripRules(study, problems).check();
		}
	}

	private void checkVolumes(Reservoir reservoir) {
		ByPeriod min = ByPeriod.of(reservoir, RESERVOIR__MIN_HM3);
		ByPeriod max = ByPeriod.of(reservoir, RESERVOIR__MAX_HM3);
		if (problems.hasError(min.spot(0)) || problems.hasError(max.spot(0))) {
			return;
		}
		double initial = reservoir.getInitialHm3();
		if (max.all().allMatch(hm3 -> initial > hm3)) {
			problems.error(reservoir, RESERVOIR__INITIAL_HM3,
					Messages.text("volume.high", LocalText.of(reservoir.getMaxHm3())));
		} else if (min.all().allMatch(hm3 -> initial < hm3)) {
			problems.error(reservoir, RESERVOIR__INITIAL_HM3,
					Messages.text("volume.low", LocalText.of(initial), LocalText.of(reservoir.getMinHm3())));
		}
		double lastMax = max.at(Math.max(0, study.getPeriods().size() - 1));
		if (reservoir.getFinalHm3() > lastMax) {
			problems.error(reservoir, RESERVOIR__FINAL_HM3, Messages.text("volume.high", LocalText.of(lastMax)));
		}
	}

	private void checkRate(HydroPlant plant) {
		if (plant.isSetMwPerM3s()) {
			if (plant.isSetHeadM()) {
				problems.warning(plant, HYDRO_PLANT__HEAD_M, Messages.text("rate.both"));
			}
		} else if (!plant.isSetHeadM()) {
			problems.error(plant, HYDRO_PLANT__MW_PER_M3S, Messages.text("rate.none"));
		} else {
			Stream.of(HYDRO_PLANT__TURBINE_EFFICIENCY, HYDRO_PLANT__GENERATOR_EFFICIENCY)
					.filter(efficiency -> !plant.eIsSet(efficiency))
					.forEach(efficiency -> problems.error(plant, efficiency, Messages.text("rate.efficiency")));
		}
	}
}
