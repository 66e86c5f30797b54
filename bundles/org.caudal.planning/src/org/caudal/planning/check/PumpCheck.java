package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;

import org.caudal.model.Numbers;
import org.caudal.model.Pump;
import org.caudal.planning.Quantity;

/** Checks a pump's limit and flow, and that a reversible one rests while its plant runs. */
final class PumpCheck implements ElementCheck<Pump> {
	@Override
	public void check(Pump pump, Audit audit) {
		Numbers power = audit.schedule().get(Quantity.PUMPING_MW, pump);
		Numbers flow = audit.schedule().get(Quantity.FLOW_M3S, pump);
		double[] max = audit.input(pump, FACILITY__MAX_MW, 0);
		for (int t = 0; t < audit.periods(); t++) {
			audit.between(pump, t, "pumping_mw", power.get(t), 0, max[t]);
			audit.equal(pump, t, "flow_m3s", flow.get(t), power.get(t) * pump.getM3sPerMw());
			if (pump.getReversibleWith() != null) {
				audit.equal(pump, t, "reversible_with", Math.min(power.get(t),
						audit.schedule().get(Quantity.OUTPUT_MW, pump.getReversibleWith()).get(t)), 0);
			}
		}
		audit.trade(pump, pump.getMarket(), -1, power);
		audit.carry(flow, pump.getFrom(), pump.getTo(), 0);
	}
}
