package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;
import static org.caudal.model.CaudalPackage.Literals.PLANT__MIN_MW;

import org.caudal.model.RenewablePlant;
import org.caudal.optimization.Variable;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Window;

/** A renewable plant. */
final class RenewableFormulation implements ElementFormulation<RenewablePlant> {
	@Override
	public void add(RenewablePlant plant, ModelBuilder model) {
		Window.Input minMw = model.input(plant, PLANT__MIN_MW);
		Window.Input maxMw = model.input(plant, FACILITY__MAX_MW);
		Variable[] output = model.continuous("output", plant,
				t -> maxMw.at(t) == 0 ? 0 : Generation.limitShare(plant, t, model) * minMw.at(t),
				t -> Generation.limitShare(plant, t, model) * maxMw.at(t));
		Generation.supply(plant, output, model);
		Generation.chargeVariableCost(plant, output, model);
	}
}
