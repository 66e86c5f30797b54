package org.caudal.planning.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Market;
import org.caudal.model.Reservoir;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.optimization.Program;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.run.ImpliedBounds;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.scenarios.ScenarioMatrix;

/** The components of the joint chance constraint, and what each scenario asks of them. */
final class Needs {
	/** Components times scenarios. Each takes 16 bytes, and the method's rows come on top. */
	private static final long MOST_VALUES = 60_000_000;

	private final ScenarioNames scenarios;
	private final List<Need> all = new ArrayList<>();
	private final List<double[]> asked = new ArrayList<>();

	private Needs(ScenarioNames scenarios) {
		this.scenarios = scenarios;
	}

	/**
	 * Those of a model that has a reliability to meet; empty if it asks for nothing.
	 *
	 * @param forUnseen whether meeting them must also suffice for scenarios that the model does not have. Then none is
	 * left out for what these show, and an outage asks for all the capacity that it takes.
	 */
	static Optional<Needs> of(Obligation obligation, ModelBuilder model, Program program, boolean forUnseen)
			throws PlanningException {
		Optional<ScenarioNames> scenarios = model.futures().forReliability().filter(any -> model.hasReliability());
		if (scenarios.isEmpty()) {
			return Optional.empty();
		}
		Needs needs = new Needs(scenarios.get());
		for (Market market : obligation.marketsAtRisk()) {
			needs.addDemand(market, model, forUnseen);
		}
		List<Reservoir> reservoirs = obligation.reservoirsAtRisk();
		Optional<ImpliedBounds> bounds = reservoirs.isEmpty() || forUnseen ? Optional.empty()
				: Optional.of(new ImpliedBounds(program));
		for (Reservoir reservoir : reservoirs) {
			new WaterRuns(reservoir, model, needs.scenarios, bounds).addTo(needs);
		}
		return Optional.of(needs).filter(any -> !needs.all.isEmpty());
	}

	private void addDemand(Market market, ModelBuilder model, boolean forUnseen) throws PlanningException {
		Optional<ScenarioMatrix> table = model.futures().demand().filter(demand -> demand.has(market));
		int[] own = table.flatMap(demand -> demand.labels().indicesFor(scenarios)).orElse(new int[scenarios.count()]);
		for (int period = 0; period < model.window().size(); period++) {
			int t = period;
			double[] demandMw = table.map(demand -> demand.values(market, t)).orElse(new double[1]);
			if (model.futures().availability().isEmpty()) {
				add(new Need.Demand(market, t, Outages.NONE, Double.NEGATIVE_INFINITY), k -> demandMw[own[k]]);
				continue;
			}
			List<Outages> outages = Outages.byScenario(market, t, scenarios, model);
			if (forUnseen) {
				add(new Need.Demand(market, t, Outages.NONE, Double.NEGATIVE_INFINITY),
						k -> demandMw[own[k]] + outages.get(k).lostCapacityMw(t, model));
				continue;
			}
			Map<Outages, List<Integer>> groups = Outages.group(outages);
			double leastMw = groups.size() == 1 ? Double.NEGATIVE_INFINITY
					: model.schedule().variables(Quantity.NET_MW, market)[t].lower();
			if (groups.size() > 1) {
				// No outage adds supply, so every scenario may ask the plan for its demand. That tightens the bound.
				groups.remove(Outages.NONE);
				add(new Need.Demand(market, t, Outages.NONE, Double.NEGATIVE_INFINITY), k -> demandMw[own[k]]);
			}
			for (List<Integer> alike : groups.values()) {
				BitSet members = new BitSet();
				alike.forEach(members::set);
				add(new Need.Demand(market, t, outages.get(alike.get(0)), leastMw),
						k -> members.get(k) ? demandMw[own[k]] : leastMw);
			}
		}
	}

	void add(Need need, IntToDoubleFunction byScenario) throws PlanningException {
		if ((all.size() + 1L) * scenarios.count() > MOST_VALUES) {
			throw PlanningException.badInput(Messages.text("reliability.large", scenarios.count(), all.size()));
		}
		all.add(need);
		asked.add(IntStream.range(0, scenarios.count()).mapToDouble(byScenario).toArray());
	}

	List<Need> all() {
		return all;
	}

	/** What each scenario asks of each component. It may be called once, and lets go of its own copy. */
	Scenarios toScenarios() {
		double[][] values = new double[scenarios.count()][all.size()];
		for (int j = 0; j < all.size(); j++) {
			for (int k = 0; k < values.length; k++) {
				values[k][j] = asked.get(j)[k];
			}
		}
		asked.clear();
		return new Scenarios(values, scenarios.weights());
	}
}
