package org.caudal.planning.formulation;

import org.caudal.model.Market;
import org.caudal.model.Reservoir;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.builder.ModelBuilder;

/** One component of the joint chance constraint: something that a plan supplies, and that each scenario asks for. */
sealed interface Need {
	/** What the plan supplies. */
	ChanceConstraint.Component component(Obligation obligation, ModelBuilder model);

	/**
	 * A market's demand in one period, in the scenarios that have one set of outages.
	 *
	 * @param market the market
	 * @param t the period
	 * @param outages the plants that are not fully available
	 * @param leastMw the least that can be delivered, which is what scenarios with other outages ask for
	 */
	record Demand(Market market, int t, Outages outages, double leastMw) implements Need {
		@Override
		public ChanceConstraint.Component component(Obligation obligation, ModelBuilder model) {
			return new ChanceConstraint.Component(market.getName() + " " + model.window().label(t),
					outages.deduct(obligation.supply(market, t), t, model).terms());
		}
	}

	/**
	 * Water enough in a reservoir at the end of a run of periods, which it begins full, or at its initial volume.
	 *
	 * @param reservoir the reservoir
	 * @param first the run's first period
	 * @param last its last
	 */
	record Water(Reservoir reservoir, int first, int last) implements Need {
		@Override
		public ChanceConstraint.Component component(Obligation obligation, ModelBuilder model) {
			Variable[] gained = model.plannedWater().gainedHm3(reservoir);
			Sum gain = Sum.of(gained[last]).plus(obligation.waterSlack(reservoir, last));
			return new ChanceConstraint.Component(
					reservoir.getName() + " " + model.window().label(first) + " to " + model.window().label(last),
					(first == 0 ? gain : gain.minus(gained[first - 1])).terms());
		}
	}
}
