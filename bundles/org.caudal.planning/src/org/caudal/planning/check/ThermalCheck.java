package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__FIXED_COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_DOWN_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_UP_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_COST;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_RAMP_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COST;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_RAMP_MW;

import org.caudal.model.InitialState;
import org.caudal.model.Numbers;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.planning.Quantity;
import org.caudal.planning.internal.Messages;
import org.eclipse.emf.ecore.EAttribute;

/** Walks a thermal plant through the horizon, as an operator would. */
final class ThermalCheck {
	private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
	private static final double CLOCK_TOLERANCE = 1e-9;

	private final ThermalPlant plant;
	private final Audit audit;
	private final Numbers output;
	private final Numbers state;

	ThermalCheck(ThermalPlant plant, Audit audit) {
		this.plant = plant;
		this.audit = audit;
		output = audit.schedule().get(Quantity.OUTPUT_MW, plant);
		state = audit.schedule().get(Quantity.ON, plant);
	}

	void run() {
		boolean wasOn = plant.getInitialState() == InitialState.ON;
		double hoursInState = plant.isSetInitialH() ? plant.getInitialH() : NO_LIMIT;
		for (int t = 0; t < audit.periods(); t++) {
			boolean on = state.get(t) > 0.5;
			checkLimits(t, on);
			if (t > 0 || !wasOn || plant.isSetInitialMw()) {
				checkRamp(t, wasOn, on);
			}
			if (on != wasOn) {
				checkSwitch(t, on, hoursInState);
				hoursInState = 0;
			}
			audit.book(Audit.Item.FIXED_COST, on ? audit.hours(t) * value(THERMAL_PLANT__FIXED_COST_PER_H, t) : 0);
			hoursInState += audit.hours(t);
			wasOn = on;
		}
	}

	private void checkLimits(int t, boolean on) {
		double max = value(FACILITY__MAX_MW, t);
		audit.equal(plant, t, "on", state.get(t), max > 0 && (on || plant.isMustRun()) ? 1 : 0);
		audit.between(plant, t, "output_mw", output.get(t), on ? value(PLANT__MIN_MW, t) : 0, on ? max : 0);
	}

	private void checkSwitch(int t, boolean starts, double hoursInState) {
		double needed = starts ? plant.getMinDownH() : plant.getMinUpH();
		if (hoursInState < needed - 2 * CLOCK_TOLERANCE) {
			audit.fault(Messages.text("check.switch", plant.getName(),
					audit.study().getPeriods().get(t).getName(), hoursInState, starts ? "min_down_h" : "min_up_h",
					needed));
		}
		audit.book(starts ? Audit.Item.STARTUP_COST : Audit.Item.SHUTDOWN_COST,
				value(starts ? THERMAL_PLANT__STARTUP_COST : THERMAL_PLANT__SHUTDOWN_COST, t));
	}

	private void checkRamp(int t, boolean wasOn, boolean on) {
		double before = t == 0 ? plant.getInitialMw() : output.get(t - 1);
		double span = (audit.hours(Math.max(0, t - 1)) + audit.hours(t)) / 2;
		double rise = span * value(THERMAL_PLANT__RAMP_UP_MW_PER_H, t);
		double fall = span * value(THERMAL_PLANT__RAMP_DOWN_MW_PER_H, t);
		if (wasOn && on) {
			audit.between(plant, t, "ramp", output.get(t) - before, -fall, rise);
		} else if (on) {
			audit.between(plant, t, "startup_ramp_mw", output.get(t), 0,
					given(THERMAL_PLANT__STARTUP_RAMP_MW, t, Math.max(rise, value(PLANT__MIN_MW, t))));
		} else if (wasOn) {
			double lastMinimum = t == 0 ? plant.getMinMw() : value(PLANT__MIN_MW, t - 1);
			audit.between(plant, t, "shutdown_ramp_mw", before, 0,
					given(THERMAL_PLANT__SHUTDOWN_RAMP_MW, t, Math.max(fall, lastMinimum)));
		}
	}

	private double given(EAttribute attribute, int t, double otherwise) {
		return ByPeriod.of(plant, attribute).isGiven(t) ? value(attribute, t) : otherwise;
	}

	private double value(EAttribute attribute, int t) {
		return ByPeriod.of(plant, attribute).at(t);
	}
}
