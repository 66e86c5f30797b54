package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__FIXED_COST_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_DOWN_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__RAMP_UP_MW_PER_H;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_COST;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__SHUTDOWN_RAMP_MW;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_COST;
import static org.caudal.model.CaudalPackage.Literals.THERMAL_PLANT__STARTUP_RAMP_MW;

import java.util.stream.Stream;

import org.caudal.model.HydroPlant;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.eclipse.emf.ecore.EAttribute;

/** What the formulations know of plants, and a policy needs too. */
public final class PlantTraits {
	/** The power, in MW, of 1 m³/s falling 1 m. */
	private static final double MW_PER_M3S_AND_M = 9.81e-3;

	private PlantTraits() {
	}

	/** A hydro plant's output for each m³/s. */
	public static double mwPerM3s(HydroPlant plant) {
		return plant.isSetMwPerM3s() ? plant.getMwPerM3s()
				: MW_PER_M3S_AND_M * plant.getHeadM() * plant.getTurbineEfficiency() * plant.getGeneratorEfficiency();
	}

	/** Whether a plant may as well be on whenever it is available, and nothing ties one period's output to the next. */
	public static boolean isFlexible(ThermalPlant plant) {
		return plant.getCostCurve().isEmpty() && plant.getStartupCosts().isEmpty() && plant.getMinUpH() == 0
				&& plant.getMinDownH() == 0
				&& always(plant, 0, THERMAL_PLANT__STARTUP_COST, THERMAL_PLANT__SHUTDOWN_COST)
				&& always(plant, Double.POSITIVE_INFINITY, THERMAL_PLANT__RAMP_UP_MW_PER_H,
						THERMAL_PLANT__RAMP_DOWN_MW_PER_H)
				&& Stream.of(THERMAL_PLANT__STARTUP_RAMP_MW, THERMAL_PLANT__SHUTDOWN_RAMP_MW)
						.noneMatch(column -> ByPeriod.of(plant, column).isEverGiven())
				&& (plant.isMustRun() || always(plant, 0, PLANT__MIN_MW, THERMAL_PLANT__FIXED_COST_PER_H));
	}

	private static boolean always(ThermalPlant plant, double value, EAttribute... columns) {
		return Stream.of(columns).allMatch(column -> ByPeriod.of(plant, column).all().allMatch(each -> each == value));
	}
}
