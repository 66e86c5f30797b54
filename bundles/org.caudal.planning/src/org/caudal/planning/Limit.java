package org.caudal.planning;

import static org.caudal.model.CaudalPackage.Literals.BATTERY__FINAL_MWH;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__MAX_MWH;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__MIN_MWH;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;
import static org.caudal.model.CaudalPackage.Literals.FUEL__MAX_MMBTU_PER_DAY;
import static org.caudal.model.CaudalPackage.Literals.FUEL__STOCK_MMBTU;
import static org.caudal.model.CaudalPackage.Literals.MARKET__RESERVE_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__FINAL_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__MIN_DOWN_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__MIN_UP_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_DOWN_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_UP_MW_PER_H;

import org.eclipse.emf.ecore.EAttribute;

/**
 * A limit that an infeasible study may be unable to keep. The text {@code shortfall.ID} says how it is missed.
 *
 * @param id its name in JSON
 * @param unit the unit of its amounts; "" where they count switches
 * @param column the column to take the planner to
 */
public record Limit(String id, String unit, EAttribute column) {
	public static final Limit DEMAND = new Limit("demand", "MW", ELEMENT__NAME);
	public static final Limit SURPLUS = new Limit("surplus", "MW", ELEMENT__NAME);
	public static final Limit RESERVE = new Limit("reserve", "MW", MARKET__RESERVE_MW);
	public static final Limit SCENARIO_WATER = new Limit("scenario_water", "hm³", RESERVOIR__MIN_HM3);
	public static final Limit FINAL_VOLUME = new Limit("final_volume", "hm³", RESERVOIR__FINAL_HM3);
	public static final Limit MIN_VOLUME = new Limit("min_volume", "hm³", RESERVOIR__MIN_HM3);
	public static final Limit MIN_SPILL = new Limit("min_spill", "m³/s", RESERVOIR__MIN_SPILL_M3S);
	public static final Limit MIN_OUTPUT = new Limit("min_output", "MW", PLANT__MIN_MW);
	public static final Limit RAMP_UP = new Limit("ramp_up", "MW", THERMAL_PLANT__RAMP_UP_MW_PER_H);
	public static final Limit RAMP_DOWN = new Limit("ramp_down", "MW", THERMAL_PLANT__RAMP_DOWN_MW_PER_H);
	public static final Limit MIN_UP = new Limit("min_up", "", THERMAL_PLANT__MIN_UP_H);
	public static final Limit MIN_DOWN = new Limit("min_down", "", THERMAL_PLANT__MIN_DOWN_H);
	public static final Limit FUEL_LIMIT = new Limit("fuel_limit", "MMBtu/h", FUEL__MAX_MMBTU_PER_DAY);
	public static final Limit FUEL_STOCK = new Limit("fuel_stock", "MMBtu", FUEL__STOCK_MMBTU);
	public static final Limit FINAL_ENERGY = new Limit("final_energy", "MWh", BATTERY__FINAL_MWH);
	public static final Limit MIN_ENERGY = new Limit("min_energy", "MWh", BATTERY__MIN_MWH);
	public static final Limit MAX_ENERGY = new Limit("max_energy", "MWh", BATTERY__MAX_MWH);

	/**
	 * Whether it is asked of a market or by the reliability, as opposed to being a limit of a plant, a store or a fuel.
	 */
	public boolean isObligation() {
		return equals(DEMAND) || equals(SURPLUS) || equals(RESERVE) || equals(SCENARIO_WATER);
	}

	/** Whether it is what a store must hold when the horizon ends. */
	public boolean isAtEnd() {
		return equals(FINAL_VOLUME) || equals(FINAL_ENERGY);
	}
}
