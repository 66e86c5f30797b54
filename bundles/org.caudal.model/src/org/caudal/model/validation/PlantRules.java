package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__INITIAL_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__INITIAL_STATE;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_RAMP_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_RAMP_MW;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Facility;
import org.caudal.model.InitialState;
import org.caudal.model.Plant;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.LocalText;
import org.caudal.model.schema.Studies;

/** Limits of plants that contradict each other. */
record PlantRules(Study study, Problems problems) {
	private static final LimitPair POWER = new LimitPair(PLANT__MIN_MW, FACILITY__MAX_MW);

	void check() {
		for (Facility facility : Studies.facilities(study)) {
			ByPeriod maxMw = ByPeriod.of(facility, FACILITY__MAX_MW);
			if (facility instanceof Plant) {
				POWER.check(facility, study.getPeriods(), t -> maxMw.at(t) > 0, problems);
			}
			if (facility instanceof ThermalPlant plant) {
				checkRamps(plant, IntStream.range(0, study.getPeriods().size()).filter(t -> maxMw.at(t) > 0).toArray());
				checkInitialState(plant, maxMw);
			}
		}
	}

	private void checkRamps(ThermalPlant plant, int[] available) {
		ByPeriod minMw = ByPeriod.of(plant, PLANT__MIN_MW);
		ByPeriod startup = ByPeriod.of(plant, THERMAL_PLANT__STARTUP_RAMP_MW);
		ByPeriod shutdown = ByPeriod.of(plant, THERMAL_PLANT__SHUTDOWN_RAMP_MW);
		if (isAlwaysBelow(startup, minMw, available)) {
			problems.error(startup.spot(available[0]),
					Messages.text("ramp.startup", LocalText.of(minMw.at(available[0]))));
		}
		if (isAlwaysBelow(shutdown, minMw, available)) {
			problems.warning(shutdown.spot(available[0]),
					Messages.text("ramp.shutdown", LocalText.of(minMw.at(available[0]))));
		}
	}

	private static boolean isAlwaysBelow(ByPeriod ramp, ByPeriod minMw, int[] periods) {
		return periods.length > 0 && Arrays.stream(periods).allMatch(t -> ramp.isGiven(t) && ramp.at(t) < minMw.at(t));
	}

	private void checkInitialState(ThermalPlant plant, ByPeriod maxMw) {
		if (plant.getInitialState() == InitialState.OFF && plant.getInitialMw() > 0) {
			problems.error(plant, plant.isSetInitialState() ? THERMAL_PLANT__INITIAL_MW : THERMAL_PLANT__INITIAL_STATE,
					Messages.text("initial.off"));
		} else if (plant.isSetMaxMw() && maxMw.all().allMatch(mw -> plant.getInitialMw() > mw)) {
			problems.warning(plant, THERMAL_PLANT__INITIAL_MW,
					Messages.text("initial.high", LocalText.of(plant.getMaxMw())));
		}
	}
}
