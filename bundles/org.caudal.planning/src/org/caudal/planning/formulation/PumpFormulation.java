package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;

import org.caudal.model.Pump;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;

/** A pump. Its power comes off its market's supply, and so is paid for at the market's price. */
final class PumpFormulation {
	private PumpFormulation() {
	}

	static void add(Pump pump, Draft draft) {
		Variable[] power = draft.continuous("pumping", pump, t -> 0, ByPeriod.of(pump, FACILITY__MAX_MW)::at);
		for (int t = 0; t < power.length; t++) {
			draft.supplyMw(pump.getMarket(), t).minus(power[t]);
		}
		draft.moveWater(pump.getFrom(), pump.getTo(), 0, pump.getM3sPerMw(), power);
		draft.readout().add(Quantity.PUMPING_MW, pump, 1, power);
		draft.readout().add(Quantity.FLOW_M3S, pump, pump.getM3sPerMw(), power);
	}
}
