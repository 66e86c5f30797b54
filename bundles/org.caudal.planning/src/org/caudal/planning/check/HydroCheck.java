package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MAX_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.HYDRO_PLANT__MIN_FLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;

import org.caudal.model.HydroPlant;
import org.caudal.model.Numbers;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;

/** Checks a hydro plant's limits, and that its output is what its flow gives. */
final class HydroCheck implements ElementCheck<HydroPlant> {
	private static final double GRAVITY = 9.81;

	@Override
	public void check(HydroPlant plant, Audit audit) {
		Numbers output = audit.schedule().get(Quantity.OUTPUT_MW, plant);
		Numbers flow = audit.schedule().get(Quantity.FLOW_M3S, plant);
		double kwPerM3s = plant.isSetMwPerM3s() ? 1000 * plant.getMwPerM3s()
				: GRAVITY * plant.getHeadM() * plant.getTurbineEfficiency() * plant.getGeneratorEfficiency();
		double[] min = audit.inputs().outputLimit(plant, PLANT__MIN_MW, 0);
		double[] max = audit.inputs().outputLimit(plant, FACILITY__MAX_MW, 0);
		double[] minFlow = audit.inputs().outputLimit(plant, HYDRO_PLANT__MIN_FLOW_M3S, 0);
		double[] maxFlow = audit.inputs().outputLimit(plant, HYDRO_PLANT__MAX_FLOW_M3S, Audit.NO_LIMIT);
		for (int t = 0; t < audit.periods(); t++) {
			audit.equal(plant, t, "output_mw", output.get(t), kwPerM3s * flow.get(t) / 1000);
			if (max[t] == 0 || !plant.isMustRun() && output.get(t) < Audit.TOLERANCE) {
				audit.equal(plant, t, "output_mw", output.get(t), 0);
			} else {
				double missedMw = audit.missed(Limit.MIN_OUTPUT, plant, t);
				audit.between(plant, t, "output_mw", output.get(t), min[t] - missedMw, max[t]);
				audit.between(plant, t, "flow_m3s", flow.get(t), minFlow[t] - 1000 * missedMw / kwPerM3s, maxFlow[t]);
			}
		}
		audit.generate(plant, audit.input(plant, PLANT__VARIABLE_COST_PER_MWH, 0));
		audit.carry(flow, plant.getFrom(), plant.getTo(), plant.getDelayH());
	}
}
