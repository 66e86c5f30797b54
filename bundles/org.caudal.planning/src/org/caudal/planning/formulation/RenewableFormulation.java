package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;

import org.caudal.model.RenewablePlant;
import org.caudal.model.schema.ByPeriod;

/** A renewable plant. */
final class RenewableFormulation {
	private RenewableFormulation() {
	}

	static void add(RenewablePlant plant, Draft draft) {
		ByPeriod minMw = ByPeriod.of(plant, PLANT__MIN_MW);
		ByPeriod maxMw = ByPeriod.of(plant, FACILITY__MAX_MW);
		draft.generate(plant, draft.continuous("output", plant, t -> maxMw.at(t) == 0 ? 0 : minMw.at(t), maxMw::at));
	}
}
