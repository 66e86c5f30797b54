package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MAX_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MIN_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;

import org.caudal.model.HydroPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;
import org.caudal.planning.Shortfall;

/** A hydro plant. Flow is tied to output by a fixed rate, so one variable stands for both. */
final class HydroFormulation {
	/** The power, in MW, of 1 m³/s falling 1 m. */
	private static final double MW_PER_M3S_AND_M = 9.81e-3;

	/** In a diagnosis, the water that a plant lacks counts between that of a spill and that of a reservoir. */
	private static final double WATER_WEIGHT = 3;

	private HydroFormulation() {
	}

	static void add(HydroPlant plant, Draft draft) {
		double rate = plant.isSetMwPerM3s() ? plant.getMwPerM3s()
				: MW_PER_M3S_AND_M * plant.getHeadM() * plant.getTurbineEfficiency() * plant.getGeneratorEfficiency();
		ByPeriod minMw = ByPeriod.of(plant, PLANT__MIN_MW);
		ByPeriod maxMw = ByPeriod.of(plant, FACILITY__MAX_MW);
		ByPeriod minFlow = ByPeriod.of(plant, HYDRO_PLANT__MIN_FLOW_M3S);
		ByPeriod maxFlow = ByPeriod.of(plant, HYDRO_PLANT__MAX_FLOW_M3S);
		Variable[] q = draft.byPeriod(t -> {
			double high = Math.min(maxMw.at(t), rate * maxFlow.at(t));
			double low = maxMw.at(t) == 0 ? 0 : Math.max(minMw.at(t), rate * minFlow.at(t));
			// Limits that meet on paper may cross by a rounding error.
			return output(plant, t, low - high < 1e-9 ? Math.min(low, high) : low, high, rate, draft);
		});
		draft.generate(plant, q);
		draft.moveWater(plant.getFrom(), plant.getTo(), plant.getDelayH(), 1 / rate, q);
		draft.readout().add(Quantity.FLOW_M3S, plant, 1 / rate, q);
	}

	private static Variable output(HydroPlant plant, int t, double low, double high, double rate, Draft draft) {
		ProgramBuilder program = draft.program();
		Variable q = draft.leeway()
				.variable("output", plant, t, 0, high, new Leeway.Floor(Shortfall.Cause.MIN_OUTPUT,
						plant.isMustRun() ? low : 0,
						WATER_WEIGHT * ReservoirFormulation.HM3_PER_M3S_HOUR * draft.horizon().hours(t) / rate));
		if (low > 0 && !plant.isMustRun()) {
			Variable on = program.binary(draft.name("on", plant, t));
			program.atLeast(draft.name("min output", plant, t), Sum.of(q).minus(low, on), 0);
			program.atMost(draft.name("max output", plant, t), Sum.of(q).minus(high, on), 0);
		}
		return q;
	}
}
