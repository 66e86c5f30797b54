package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__VARIABLE_COST_PER_MWH;

import org.caudal.model.Numbers;
import org.caudal.model.RenewablePlant;
import org.caudal.planning.Quantity;

/** Checks a renewable plant's limits. */
final class RenewableCheck implements ElementCheck<RenewablePlant> {
	@Override
	public void check(RenewablePlant plant, Audit audit) {
		Numbers output = audit.schedule().get(Quantity.OUTPUT_MW, plant);
		double[] min = audit.inputs().outputLimit(plant, PLANT__MIN_MW, 0);
		double[] max = audit.inputs().outputLimit(plant, FACILITY__MAX_MW, 0);
		for (int t = 0; t < audit.periods(); t++) {
			audit.between(plant, t, "output_mw", output.get(t), max[t] > 0 ? min[t] : 0, max[t]);
		}
		audit.generate(plant, audit.input(plant, PLANT__VARIABLE_COST_PER_MWH, 0));
	}
}
