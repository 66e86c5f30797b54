package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_DOWN_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_UP_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_RAMP_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_RAMP_MW;

import org.caudal.model.ThermalPlant;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Window;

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
	static ThermalLimits of(ThermalPlant plant, ModelBuilder model) {
		Window window = model.window();
		Window.Input maxMw = window.input(plant, FACILITY__MAX_MW);
		Window.Input minMw = window.input(plant, PLANT__MIN_MW);
		Window.Input up = window.input(plant, THERMAL_PLANT__RAMP_UP_MW_PER_H);
		Window.Input down = window.input(plant, THERMAL_PLANT__RAMP_DOWN_MW_PER_H);
		Window.Input su = window.input(plant, THERMAL_PLANT__STARTUP_RAMP_MW);
		Window.Input sd = window.input(plant, THERMAL_PLANT__SHUTDOWN_RAMP_MW);
		double[] min = window.each(t -> Generation.limitShare(plant, t, model) * minMw.at(t));
		double[] max = window.each(t -> Generation.limitShare(plant, t, model) * maxMw.at(t));
		double[] w = window.each(t -> window.rampHours(t) * up.at(t));
		double[] x = window.each(t -> window.rampHours(t) * down.at(t));
		return new ThermalLimits(min, max, w, x, window.each(t -> su.orElse(t, Math.max(w[t], min[t]))),
				window.each(t -> sd.orElse(t, Math.max(x[t],
						t > 0 ? min[t - 1] : window.beginsHorizon() ? plant.getMinMw() : minMw.at(-1)))));
	}
}
