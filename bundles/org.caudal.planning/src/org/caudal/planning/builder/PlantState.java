package org.caudal.planning.builder;

import java.util.OptionalDouble;

import org.caudal.model.InitialState;
import org.caudal.model.ThermalPlant;

/**
 * How a window finds a thermal plant.
 *
 * @param on whether it is on
 * @param hours how long it has been so; infinite for long enough
 * @param outputMw its output in the period before; empty if that is not known, and no ramp limits the first period
 */
public record PlantState(boolean on, double hours, OptionalDouble outputMw) {
	/** The state before the horizon. */
	public static PlantState initial(ThermalPlant plant) {
		boolean on = plant.getInitialState() == InitialState.ON;
		return new PlantState(on, plant.isSetInitialH() ? plant.getInitialH() : Double.POSITIVE_INFINITY,
				on && !plant.isSetInitialMw() ? OptionalDouble.empty() : OptionalDouble.of(plant.getInitialMw()));
	}
}
