package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;

import org.caudal.model.Pump;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;

/** A pump. Its power comes off its market's supply, and so is paid for at the market's price. */
final class PumpFormulation implements ElementFormulation<Pump> {
	@Override
	public void add(Pump pump, ModelBuilder model) {
		Variable[] power = model.continuous("pumping", pump, t -> 0, model.input(pump, FACILITY__MAX_MW)::at);
		model.power().take(pump, pump.getMarket(), power);
		model.moveWater(pump.getFrom(), pump.getTo(), 0, pump.getM3sPerMw(), power);
		if (pump.getReversibleWith() != null) {
			model.exclude(pump, power, model.schedule().variables(Quantity.OUTPUT_MW, pump.getReversibleWith()));
		}
		model.schedule().add(Quantity.PUMPING_MW, pump, power);
		model.schedule().add(Quantity.FLOW_M3S, pump, t -> pump.getM3sPerMw(), power);
	}
}
