package org.caudal.planning.elements;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;

import org.caudal.model.Reservoir;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Waterways;
import org.caudal.planning.builder.Window;

/**
 * What a plan with uncertain inflows does to each reservoir in every scenario alike: the flows of turbines and pumps,
 * and a planned spill, which the reservoir below may count on.
 */
final class PlannedWater {
	private PlannedWater() {
	}

	/** Whether a program needs it. */
	static boolean isNeeded(ModelBuilder model) {
		return model.futures().inflows().filter(table -> table.count() > 1).isPresent() && model.hasReliability();
	}

	/** Adds the part of a reservoir's spill that is planned. */
	static void addSpill(Reservoir reservoir, Variable[] spill, ModelBuilder model) {
		Window.Input least = model.input(reservoir, RESERVOIR__MIN_SPILL_M3S);
		// Spill that reaches no reservoir helps nothing, so no more than the least is planned.
		boolean useful = reservoir.getSpillsTo() != null;
		boolean free = isNeeded(model) && useful;
		Variable[] planned = useful && !free ? spill
				: model.continuous("planned spill", reservoir, least::at,
						t -> free ? Double.POSITIVE_INFINITY : least.at(t));
		for (int t = 0; t < spill.length && free; t++) {
			// A diagnosis may miss the least spill, and this row must not stand in its way.
			model.program().atMost(model.name("planned spill", reservoir, t), Sum.of(planned[t]).minus(spill[t]),
					least.at(t) - spill[t].lower());
		}
		model.plannedWater().move(reservoir, reservoir.getSpillsTo(), reservoir.getDelayH(), 1, planned);
		model.schedule().add(Quantity.PLANNED_SPILL_M3S, reservoir, planned);
	}

	/** Adds the hm³ that the plan has brought to a reservoir by the end of each period, less what it has released. */
	static void addGain(Reservoir reservoir, ModelBuilder model) {
		Variable[] gained = model.continuous("planned gain", reservoir, t -> Double.NEGATIVE_INFINITY,
				t -> Double.POSITIVE_INFINITY);
		for (int t = 0; t < gained.length; t++) {
			double m3sPerHm3 = 1 / (Waterways.HM3_PER_M3S_HOUR * model.window().hours(t));
			Sum row = new Sum().plus(model.plannedWater().gainM3s(reservoir, t).terms()).minus(m3sPerHm3, gained[t]);
			model.margins().gainMovesNextRow(Quantity.MARGINAL_WATER_VALUE_PER_HM3, reservoir, t, -m3sPerHm3);
			model.program().exactly(model.name("planned water", reservoir, t),
					t == 0 ? row : row.plus(m3sPerHm3, gained[t - 1]), 0);
		}
		model.plannedWater().setGainedHm3(reservoir, gained);
	}
}
