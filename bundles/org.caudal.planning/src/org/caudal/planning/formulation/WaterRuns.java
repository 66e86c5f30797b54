package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.caudal.model.Reservoir;
import org.caudal.model.schema.ScenarioNames;
import org.caudal.optimization.Terms;
import org.caudal.optimization.run.ImpliedBounds;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.builder.ModelBuilder;
import org.caudal.planning.builder.Waterways;
import org.caudal.planning.builder.Window;
import org.caudal.planning.scenarios.ScenarioMatrix;

/**
 * The runs of periods over which a reservoir may lack water. Its volume at the end of t is the least, over all s, of
 * what it would hold had it been full just before s, so each run s…t is one component.
 * <p>
 * Take the first period in which a scenario lacks water, and the last overflow before it. Only that run needs a
 * component, and the bounds of the plan's flows rule out most of the others.
 */
final class WaterRuns {
	/** Keeps rounding from ruling out an overflow that only just happens. */
	private static final double MARGIN_HM3 = 1e-9;

	private final Reservoir reservoir;
	private final double[] capacityHm3;
	private final double[] floorHm3;
	/** By period and scenario. */
	private final double[][] inflowHm3;
	/** The least and the most that the plan can add in each period; without limit if the scenarios are not all. */
	private final double[] leastGainHm3;
	private final double[] mostGainHm3;

	WaterRuns(Reservoir reservoir, ModelBuilder model, ScenarioNames scenarios, Optional<ImpliedBounds> bounds) {
		this.reservoir = reservoir;
		Window window = model.window();
		capacityHm3 = window.each(model.input(reservoir, RESERVOIR__MAX_HM3)::at);
		floorHm3 = window.each(t -> model.schedule().variables(Quantity.VOLUME_HM3, reservoir)[t].lower());
		double[] hm3PerM3s = window.each(t -> Waterways.HM3_PER_M3S_HOUR * window.hours(t));
		Optional<ScenarioMatrix> table = model.futures().inflows().filter(inflows -> inflows.has(reservoir));
		int[] own = table.flatMap(inflows -> inflows.labels().indicesFor(scenarios)).orElse(new int[scenarios.count()]);
		Window.Input certain = model.input(reservoir, RESERVOIR__INFLOW_M3S);
		inflowHm3 = IntStream.range(0, window.size()).mapToObj(t -> {
			double[] m3s = table.map(inflows -> inflows.values(reservoir, t)).orElse(new double[] { certain.at(t) });
			return Arrays.stream(own).mapToDouble(k -> m3s[k] * hm3PerM3s[t]).toArray();
		}).toArray(double[][]::new);
		IntFunction<Terms> gain = t -> model.plannedWater().gainM3s(reservoir, t).terms();
		leastGainHm3 = window.each(t -> bounds.map(each -> each.least(gain.apply(t)) * hm3PerM3s[t])
				.orElse(Double.NEGATIVE_INFINITY));
		mostGainHm3 = window.each(t -> bounds.map(each -> each.greatest(gain.apply(t)) * hm3PerM3s[t])
				.orElse(Double.POSITIVE_INFINITY));
	}

	void addTo(Needs needs) throws PlanningException {
		double[] fullest = new double[inflowHm3[0].length];
		Arrays.fill(fullest, reservoir.getInitialHm3());
		for (int s = 0; s < inflowHm3.length; s++) {
			double opening = s == 0 ? reservoir.getInitialHm3() : capacityHm3[s - 1];
			if (Arrays.stream(fullest).anyMatch(hm3 -> hm3 >= opening - MARGIN_HM3)) {
				addRunsFrom(s, opening, needs);
			}
			int t = s;
			Arrays.setAll(fullest, k -> Math.min(capacityHm3[t], fullest[k] + inflowHm3[t][k] + mostGainHm3[t]));
		}
	}

	private void addRunsFrom(int s, double openingHm3, Needs needs) throws PlanningException {
		double[] inflow = new double[inflowHm3[0].length];
		double leastGain = 0;
		for (int period = s; period < inflowHm3.length; period++) {
			int t = period;
			Arrays.setAll(inflow, k -> inflow[k] + inflowHm3[t][k]);
			leastGain += leastGainHm3[t];
			double emptiest = openingHm3 + leastGain + Arrays.stream(inflow).min().orElseThrow();
			boolean canFall = t == s || leastGainHm3[t] + Arrays.stream(inflowHm3[t]).min().orElseThrow() < floorHm3[t]
					- floorHm3[t - 1];
			if (emptiest < floorHm3[t] && canFall) {
				needs.add(new Need.Water(reservoir, s, t), k -> floorHm3[t] - openingHm3 - inflow[k]);
			}
			// Once it is sure to be full again, a later run takes over.
			if (Math.max(emptiest, floorHm3[t]) >= capacityHm3[t]) {
				return;
			}
		}
	}
}
