package org.caudal.planning.formulation;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;

import java.util.List;

import org.caudal.model.Reservoir;
import org.caudal.model.schema.ByPeriod;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;

/** The reservoirs' volumes, spill and balances. Comes after everything else that moves water. */
final class ReservoirFormulation {
	private static final double HM3_PER_M3S_HOUR = 0.0036;

	private ReservoirFormulation() {
	}

	static void addAll(List<Reservoir> reservoirs, Draft draft) {
		reservoirs.forEach(reservoir -> addSpill(reservoir, draft));
		reservoirs.forEach(reservoir -> addBalance(reservoir, draft));
	}

	private static void addSpill(Reservoir reservoir, Draft draft) {
		Variable[] spill = draft.continuous("spill", reservoir, ByPeriod.of(reservoir, RESERVOIR__MIN_SPILL_M3S)::at,
				t -> Double.POSITIVE_INFINITY);
		draft.moveWater(reservoir, reservoir.getSpillsTo(), reservoir.getDelayH(), 1, spill);
		draft.readout().add(Quantity.SPILL_M3S, reservoir, 1, spill);
	}

	private static void addBalance(Reservoir reservoir, Draft draft) {
		int last = draft.horizon().size() - 1;
		double initial = reservoir.getInitialHm3();
		ByPeriod min = ByPeriod.of(reservoir, RESERVOIR__MIN_HM3);
		ByPeriod inflow = ByPeriod.of(reservoir, RESERVOIR__INFLOW_M3S);
		Variable[] volume = draft.continuous("volume", reservoir,
				t -> t == last ? Math.max(min.at(t), finalHm3(reservoir)) : min.at(t),
				ByPeriod.of(reservoir, RESERVOIR__MAX_HM3)::at);
		for (int t = 0; t <= last; t++) {
			// The row is in m³/s: in hm³, a solver's tolerance would be a noticeable flow over a short period.
			double m3sPerHm3 = 1 / (HM3_PER_M3S_HOUR * draft.horizon().hours(t));
			Sum balance = draft.gainM3s(reservoir, t).plus(inflow.at(t)).minus(m3sPerHm3, volume[t]);
			draft.program().exactly(draft.name("water", reservoir, t),
					t == 0 ? balance.plus(m3sPerHm3 * initial) : balance.plus(m3sPerHm3, volume[t - 1]), 0);
		}
		draft.profit().plus(reservoir.getWaterValuePerHm3(), volume[last])
				.plus(-reservoir.getWaterValuePerHm3() * initial);
		draft.readout().add(Quantity.VOLUME_HM3, reservoir, 1, volume);
	}

	private static double finalHm3(Reservoir reservoir) {
		if (reservoir.isSetFinalHm3()) {
			return reservoir.getFinalHm3();
		}
		return reservoir.isSetWaterValuePerHm3() ? 0 : reservoir.getInitialHm3();
	}
}
