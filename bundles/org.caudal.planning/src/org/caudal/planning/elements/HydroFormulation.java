package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MAX_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MIN_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;

import org.caudal.model.HydroPlant;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Slacks;
import org.caudal.planning.builder.Waterways;
import org.caudal.planning.builder.Window;

/** A hydro plant. Flow is tied to output by a fixed rate, so one variable stands for both. */
final class HydroFormulation implements ElementFormulation<HydroPlant> {
	/** In a diagnosis, the water that a plant lacks counts between that of a spill and that of a reservoir. */
	private static final double WATER_WEIGHT = 3;

	@Override
	public void add(HydroPlant plant, ModelBuilder model) {
		double rate = PlantTraits.mwPerM3s(plant);
		Window.Input minMw = model.input(plant, PLANT__MIN_MW);
		Window.Input maxMw = model.input(plant, FACILITY__MAX_MW);
		Window.Input minFlow = model.input(plant, HYDRO_PLANT__MIN_FLOW_M3S);
		Window.Input maxFlow = model.input(plant, HYDRO_PLANT__MAX_FLOW_M3S);
		Variable[] q = model.byPeriod(t -> {
			double share = Generation.limitShare(plant, t, model);
			double high = share * Math.min(maxMw.at(t), rate * maxFlow.at(t));
			double low = maxMw.at(t) == 0 ? 0 : share * Math.max(minMw.at(t), rate * minFlow.at(t));
			// Limits that meet on paper may cross by a rounding error.
			return output(plant, t, low - high < 1e-9 ? Math.min(low, high) : low, high, rate, model);
		});
		Generation.supply(plant, q, model);
		Generation.chargeVariableCost(plant, q, model);
		model.moveWater(plant.getFrom(), plant.getTo(), plant.getDelayH(), 1 / rate, q);
		model.schedule().add(Quantity.FLOW_M3S, plant, t -> 1 / rate, q);
	}

	private static Variable output(HydroPlant plant, int t, double low, double high, double rate, ModelBuilder model) {
		ProgramBuilder program = model.program();
		Variable q = model.slacks()
				.variable("output", plant, t, 0, high, new Slacks.Floor(Limit.MIN_OUTPUT,
						plant.isMustRun() ? low : 0,
						WATER_WEIGHT * Waterways.HM3_PER_M3S_HOUR * model.window().hours(t) / rate));
		if (low > 0 && !plant.isMustRun()) {
			Variable on = model.in(t, program.binary(model.name("on", plant, t)));
			program.atLeast(model.name("min output", plant, t), Sum.of(q).minus(low, on), 0);
			program.atMost(model.name("max output", plant, t), Sum.of(q).minus(high, on), 0);
		}
		return q;
	}
}
