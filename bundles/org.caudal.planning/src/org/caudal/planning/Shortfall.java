package org.caudal.planning;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;
import static org.caudal.model.CaudalPackage.Literals.MARKET__RESERVE_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__FINAL_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__MIN_DOWN_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__MIN_UP_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_DOWN_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_UP_MW_PER_H;

import java.util.Locale;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.eclipse.emf.ecore.EAttribute;

/**
 * One thing that an infeasible study cannot meet.
 *
 * @param cause what it is
 * @param element the market, plant or reservoir, in the result's study
 * @param period the index of the period
 * @param amount by how much, in the cause's unit
 */
public record Shortfall(Cause cause, Element element, int period, double amount) {
	/** The limits that can be at fault. */
	public enum Cause {
		DEMAND("MW", ELEMENT__NAME), SURPLUS("MW", ELEMENT__NAME), RESERVE("MW", MARKET__RESERVE_MW),
		FINAL_VOLUME("hm³", RESERVOIR__FINAL_HM3), MIN_VOLUME("hm³", RESERVOIR__MIN_HM3),
		MIN_SPILL("m³/s", RESERVOIR__MIN_SPILL_M3S), MIN_OUTPUT("MW", PLANT__MIN_MW),
		RAMP_UP("MW", THERMAL_PLANT__RAMP_UP_MW_PER_H), RAMP_DOWN("MW", THERMAL_PLANT__RAMP_DOWN_MW_PER_H),
		MIN_UP("", THERMAL_PLANT__MIN_UP_H), MIN_DOWN("", THERMAL_PLANT__MIN_DOWN_H);

		private final String unit;
		private final EAttribute column;

		Cause(String unit, EAttribute column) {
			this.unit = unit;
			this.column = column;
		}

		/** Its name in JSON. */
		public String id() {
			return name().toLowerCase(Locale.ROOT);
		}

		/** The unit of its amounts; "" where they count switches. */
		public String unit() {
			return unit;
		}

		/** The column to take the planner to. */
		public EAttribute column() {
			return column;
		}

		/** Whether it is asked of a market, as opposed to being a limit of a plant or a reservoir. */
		public boolean isObligation() {
			return this == DEMAND || this == SURPLUS || this == RESERVE;
		}
	}

	/** The name of its period. */
	public String periodName() {
		return ((Study) element.eContainer()).getPeriods().get(period).getName();
	}
}
