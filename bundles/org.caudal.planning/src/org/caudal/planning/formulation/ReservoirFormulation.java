package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;

import java.util.ArrayList;
import java.util.List;

import org.caudal.model.Reservoir;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.ShadowPrices;
import org.caudal.planning.Quantity;
import org.caudal.planning.Shortfall;

/** The reservoirs' volumes, spill and balances. Comes after everything else that moves water. */
final class ReservoirFormulation {
	static final double HM3_PER_M3S_HOUR = 0.0036;
	/** In a diagnosis a hm³ short at the end counts 1, so that is blamed first, and an empty reservoir last. */
	private static final double SPILL_WEIGHT = 2;
	private static final double VOLUME_WEIGHT = 10;

	private ReservoirFormulation() {
	}

	static void addAll(List<Reservoir> reservoirs, Draft draft) {
		reservoirs.forEach(reservoir -> addSpill(reservoir, draft));
		reservoirs.forEach(reservoir -> addBalance(reservoir, draft));
	}

	private static void addSpill(Reservoir reservoir, Draft draft) {
		ByPeriod least = ByPeriod.of(reservoir, RESERVOIR__MIN_SPILL_M3S);
		Variable[] spill = draft.byPeriod(t -> draft.leeway().variable("spill", reservoir, t, 0,
				Double.POSITIVE_INFINITY, new Leeway.Floor(Shortfall.Cause.MIN_SPILL, least.at(t),
						SPILL_WEIGHT * HM3_PER_M3S_HOUR * draft.horizon().hours(t))));
		draft.moveWater(reservoir, reservoir.getSpillsTo(), reservoir.getDelayH(), 1, spill);
		draft.readout().add(Quantity.SPILL_M3S, reservoir, 1, spill);
	}

	private static void addBalance(Reservoir reservoir, Draft draft) {
		int last = draft.horizon().size() - 1;
		double initial = reservoir.getInitialHm3();
		ByPeriod min = ByPeriod.of(reservoir, RESERVOIR__MIN_HM3);
		ByPeriod inflow = ByPeriod.of(reservoir, RESERVOIR__INFLOW_M3S);
		ByPeriod max = ByPeriod.of(reservoir, RESERVOIR__MAX_HM3);
		double none = Double.NEGATIVE_INFINITY;
		Variable[] volume = draft.byPeriod(t -> draft.leeway().variable("volume", reservoir, t, none, max.at(t),
				new Leeway.Floor(Shortfall.Cause.MIN_VOLUME, min.at(t), VOLUME_WEIGHT),
				new Leeway.Floor(Shortfall.Cause.FINAL_VOLUME,
						t == last && finalHm3(reservoir) > min.at(t) ? finalHm3(reservoir) : none, 1)));
		List<ShadowPrices.Shift> shifts = new ArrayList<>();
		for (int t = 0; t <= last; t++) {
			// The row is in m³/s: in hm³, a solver's tolerance would be a noticeable flow over a short period.
			double m3sPerHm3 = 1 / (HM3_PER_M3S_HOUR * draft.horizon().hours(t));
			Sum balance = draft.gainM3s(reservoir, t).plus(inflow.at(t)).minus(m3sPerHm3, volume[t]);
			shifts.add(new ShadowPrices.Shift(draft.program().rowCount(), -m3sPerHm3));
			draft.program().exactly(draft.name("water", reservoir, t),
					t == 0 ? balance.plus(m3sPerHm3 * initial) : balance.plus(m3sPerHm3, volume[t - 1]), 0);
		}
		draft.profit().plus(reservoir.getWaterValuePerHm3(), volume[last])
				.plus(-reservoir.getWaterValuePerHm3() * initial);
		draft.readout().add(Quantity.VOLUME_HM3, reservoir, 1, volume);
		draft.margins().add(new Margin(Quantity.MARGINAL_WATER_VALUE_PER_HM3, reservoir, shifts));
	}

	private static double finalHm3(Reservoir reservoir) {
		if (reservoir.isSetFinalHm3()) {
			return reservoir.getFinalHm3();
		}
		return reservoir.isSetWaterValuePerHm3() ? 0 : reservoir.getInitialHm3();
	}
}
