package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_DOWN_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_UP_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_RAMP_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_RAMP_MW;

import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;

/**
 * A thermal plant's limits in MW, by period, with the defaults filled in.
 *
 * @param min the lowest output while on
 * @param max the highest
 * @param rise W, the largest rise into a period
 * @param fall X, the largest fall into it
 * @param startup SU, the highest output in the period of a start
 * @param shutdown SD, the highest output just before a stop in the period
 */
record ThermalLimits(double[] min, double[] max, double[] rise, double[] fall, double[] startup, double[] shutdown) {
	static ThermalLimits of(ThermalPlant plant, Horizon horizon) {
		double[] min = horizon.each(ByPeriod.of(plant, PLANT__MIN_MW)::at);
		ByPeriod up = ByPeriod.of(plant, THERMAL_PLANT__RAMP_UP_MW_PER_H);
		ByPeriod down = ByPeriod.of(plant, THERMAL_PLANT__RAMP_DOWN_MW_PER_H);
		ByPeriod su = ByPeriod.of(plant, THERMAL_PLANT__STARTUP_RAMP_MW);
		ByPeriod sd = ByPeriod.of(plant, THERMAL_PLANT__SHUTDOWN_RAMP_MW);
		double[] w = horizon.each(t -> horizon.rampHours(t) * up.at(t));
		double[] x = horizon.each(t -> horizon.rampHours(t) * down.at(t));
		return new ThermalLimits(min, horizon.each(ByPeriod.of(plant, FACILITY__MAX_MW)::at), w, x,
				horizon.each(t -> su.isGiven(t) ? su.at(t) : Math.max(w[t], min[t])),
				horizon.each(t -> sd.isGiven(t) ? sd.at(t) : Math.max(x[t], t == 0 ? plant.getMinMw() : min[t - 1])));
	}
}
