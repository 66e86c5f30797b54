package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MAX_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MIN_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

import org.caudal.model.HydroPlant;
import org.caudal.model.Numbers;
import org.caudal.model.Pump;
import org.caudal.model.Reservoir;
import org.caudal.model.Study;
import org.caudal.model.schema.ByPeriod;
import org.caudal.planning.Quantity;

/** Follows the water by cumulative volumes: what has arrived by a time is what had been released a delay earlier. */
final class WaterCheck {
	private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
	private static final double SECONDS_PER_HOUR = 3600;
	private static final double M3_PER_HM3 = 1e6;
	private static final double GRAVITY = 9.81;

	private final Audit audit;
	/** The hours from the start of the horizon to the start of each period, and to its end. */
	private final double[] clock;
	/** The hm³ that each reservoir has gained by the end of each period. */
	private final Map<Reservoir, double[]> gained = new HashMap<>();

	WaterCheck(Audit audit) {
		this.audit = audit;
		clock = new double[audit.periods() + 1];
		for (int t = 0; t < audit.periods(); t++) {
			clock[t + 1] = clock[t] + audit.hours(t);
		}
	}

	void run() {
		Study study = audit.study();
		study.getReservoirs().forEach(reservoir -> gained.put(reservoir, new double[audit.periods()]));
		study.getHydroPlants().forEach(this::checkHydro);
		study.getPumps().forEach(this::checkPump);
		for (Reservoir reservoir : study.getReservoirs()) {
			carry(Numbers.generate(audit.periods(), ByPeriod.of(reservoir, RESERVOIR__INFLOW_M3S)::at), null, reservoir,
					0);
			carry(audit.schedule().get(Quantity.SPILL_M3S, reservoir), reservoir, reservoir.getSpillsTo(),
					reservoir.getDelayH());
		}
		study.getReservoirs().forEach(this::checkReservoir);
	}

	private void checkHydro(HydroPlant plant) {
		Numbers output = audit.schedule().get(Quantity.OUTPUT_MW, plant);
		Numbers flow = audit.schedule().get(Quantity.FLOW_M3S, plant);
		double kwPerM3s = plant.isSetMwPerM3s() ? 1000 * plant.getMwPerM3s()
				: GRAVITY * plant.getHeadM() * plant.getTurbineEfficiency() * plant.getGeneratorEfficiency();
		for (int t = 0; t < audit.periods(); t++) {
			double max = ByPeriod.of(plant, FACILITY__MAX_MW).at(t);
			audit.equal(plant, t, "output_mw", output.get(t), kwPerM3s * flow.get(t) / 1000);
			if (max == 0 || !plant.isMustRun() && output.get(t) < Audit.TOLERANCE) {
				audit.equal(plant, t, "output_mw", output.get(t), 0);
			} else {
				audit.between(plant, t, "output_mw", output.get(t), ByPeriod.of(plant, PLANT__MIN_MW).at(t), max);
				audit.between(plant, t, "flow_m3s", flow.get(t), ByPeriod.of(plant, HYDRO_PLANT__MIN_FLOW_M3S).at(t),
						ByPeriod.of(plant, HYDRO_PLANT__MAX_FLOW_M3S).at(t));
			}
		}
		carry(flow, plant.getFrom(), plant.getTo(), plant.getDelayH());
	}

	private void checkPump(Pump pump) {
		Numbers power = audit.schedule().get(Quantity.PUMPING_MW, pump);
		Numbers flow = audit.schedule().get(Quantity.FLOW_M3S, pump);
		for (int t = 0; t < audit.periods(); t++) {
			audit.between(pump, t, "pumping_mw", power.get(t), 0, ByPeriod.of(pump, FACILITY__MAX_MW).at(t));
			audit.equal(pump, t, "flow_m3s", flow.get(t), power.get(t) * pump.getM3sPerMw());
		}
		carry(flow, pump.getFrom(), pump.getTo(), 0);
	}

	private void checkReservoir(Reservoir reservoir) {
		Numbers volume = audit.schedule().get(Quantity.VOLUME_HM3, reservoir);
		Numbers spill = audit.schedule().get(Quantity.SPILL_M3S, reservoir);
		double[] gain = gained.get(reservoir);
		int last = audit.periods() - 1;
		for (int t = 0; t <= last; t++) {
			double before = t == 0 ? reservoir.getInitialHm3() : volume.get(t - 1) - gain[t - 1];
			audit.equal(reservoir, t, "water balance", volume.get(t), before + gain[t]);
			audit.between(reservoir, t, "volume_hm3", volume.get(t), ByPeriod.of(reservoir, RESERVOIR__MIN_HM3).at(t),
					ByPeriod.of(reservoir, RESERVOIR__MAX_HM3).at(t));
			audit.between(reservoir, t, "spill_m3s", spill.get(t),
					ByPeriod.of(reservoir, RESERVOIR__MIN_SPILL_M3S).at(t), NO_LIMIT);
		}
		if (reservoir.isSetFinalHm3() || !reservoir.isSetWaterValuePerHm3()) {
			audit.between(reservoir, last, "final_hm3", volume.get(last),
					reservoir.isSetFinalHm3() ? reservoir.getFinalHm3() : reservoir.getInitialHm3(), NO_LIMIT);
		}
		audit.book(Audit.Item.WATER_VALUE, reservoir.getWaterValuePerHm3() * volume.get(last));
		audit.book(Audit.Item.WATER_VALUE, -reservoir.getWaterValuePerHm3() * reservoir.getInitialHm3());
	}

	/** Either end may be null, for outside the system. */
	private void carry(Numbers flow, Reservoir from, Reservoir to, double delay) {
		double[] released = new double[clock.length];
		for (int t = 0; t < flow.size(); t++) {
			released[t + 1] = released[t] + flow.get(t) * audit.hours(t) * SECONDS_PER_HOUR / M3_PER_HM3;
		}
		for (int t = 0; t < flow.size(); t++) {
			if (from != null) {
				gained.get(from)[t] -= released[t + 1];
			}
			if (to != null) {
				gained.get(to)[t] += interpolate(released, Math.max(0, clock[t + 1] - delay));
			}
		}
	}

	private double interpolate(double[] cumulative, double time) {
		int found = Arrays.binarySearch(clock, time);
		if (found >= 0) {
			return cumulative[found];
		}
		int period = -found - 2;
		return cumulative[period]
				+ (cumulative[period + 1] - cumulative[period]) * (time - clock[period]) / audit.hours(period);
	}
}
