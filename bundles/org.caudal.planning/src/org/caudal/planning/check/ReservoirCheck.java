package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__FINAL_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INFLOW_M3S;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__INITIAL_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MAX_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_HM3;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__MIN_SPILL_M3S;
import static org.caudal.model.CaudalPackage.Literals.RESERVOIR__WATER_VALUE_PER_HM3;

import java.util.List;
import java.util.stream.IntStream;

import org.caudal.model.Numbers;
import org.caudal.model.Reservoir;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;
import org.caudal.planning.scenarios.EndValue;

/** Checks a reservoir's balance and limits, and books the worth of the water that it gains. */
final class ReservoirCheck implements ElementCheck<Reservoir> {
	@Override
	public void check(Reservoir reservoir, Audit audit) {
		Outcomes inflows = audit.inputs().inflows();
		audit.rivers().carry(inflows.has(reservoir)
				? Numbers.generate(audit.periods(), t -> inflows.mean(k -> inflows.value(k, reservoir, t)))
				: Numbers.of(audit.input(reservoir, RESERVOIR__INFLOW_M3S, 0)), null, reservoir, 0);
		Numbers spill = audit.schedule().get(Quantity.SPILL_M3S, reservoir);
		audit.rivers().carry(spill, reservoir, reservoir.getSpillsTo(), reservoir.getDelayH());
		// A plan that was made with no scenarios of inflow counts on all its spill, where that leads anywhere.
		double[] least = audit.input(reservoir, RESERVOIR__MIN_SPILL_M3S, 0);
		Numbers planned = audit.schedule().all(Quantity.PLANNED_SPILL_M3S).getOrDefault(reservoir.getName(),
				reservoir.getSpillsTo() == null
						? Numbers.generate(least.length, t -> least[t] - audit.missed(Limit.MIN_SPILL, reservoir, t))
						: spill);
		IntStream.range(0, least.length).filter(any -> inflows.count() > 0)
				.forEach(t -> audit.between(reservoir, t, "planned_spill_m3s", planned.get(t),
						least[t] - audit.missed(Limit.MIN_SPILL, reservoir, t), spill.get(t)));
		audit.plannedRivers().carry(planned, reservoir, reservoir.getSpillsTo(), reservoir.getDelayH());
	}

	@Override
	public void balance(Reservoir reservoir, Audit audit) {
		Numbers volume = audit.schedule().get(Quantity.VOLUME_HM3, reservoir);
		Numbers spill = audit.schedule().get(Quantity.SPILL_M3S, reservoir);
		double[] gain = audit.rivers().gained(reservoir);
		double[] min = audit.input(reservoir, RESERVOIR__MIN_HM3, 0);
		double[] max = audit.input(reservoir, RESERVOIR__MAX_HM3, 0);
		double[] minSpill = audit.input(reservoir, RESERVOIR__MIN_SPILL_M3S, 0);
		double initial = Inputs.own(reservoir, RESERVOIR__INITIAL_HM3, 0);
		int last = audit.periods() - 1;
		for (int t = 0; t <= last; t++) {
			double before = t == 0 ? initial : volume.get(t - 1) - gain[t - 1];
			audit.equal(reservoir, t, "water balance", volume.get(t), before + gain[t]);
			audit.between(reservoir, t, "volume_hm3", volume.get(t),
					min[t] - audit.missed(Limit.MIN_VOLUME, reservoir, t), max[t]);
			audit.between(reservoir, t, "spill_m3s", spill.get(t),
					minSpill[t] - audit.missed(Limit.MIN_SPILL, reservoir, t), Audit.NO_LIMIT);
		}
		audit.between(reservoir, last, "final_hm3", volume.get(last),
				finalHm3(reservoir) - Math.max(audit.missed(Limit.FINAL_VOLUME, reservoir, last),
						audit.missed(Limit.MIN_VOLUME, reservoir, last)),
				Audit.NO_LIMIT);
		double value = Inputs.own(reservoir, RESERVOIR__WATER_VALUE_PER_HM3, 0);
		audit.books().bookAtEnd(Account.WATER_VALUE, reservoir, value * volume.get(last));
		audit.books().bookAtEnd(Account.WATER_VALUE, reservoir, -value * initial);
	}

	/** Books the worth of the water that some reservoirs have left together, to the first of them. */
	static void bookEndValue(EndValue value, Audit audit) {
		List<Reservoir> reservoirs = value.reservoirsOf(audit.study());
		for (EndValue.Outlook outlook : value.outlooks()) {
			double lowest = Audit.NO_LIMIT;
			for (Numbers plane : outlook.planes()) {
				double height = plane.get(0);
				for (int r = 0; r < reservoirs.size(); r++) {
					height += plane.get(r + 1)
							* audit.schedule().get(Quantity.VOLUME_HM3, reservoirs.get(r)).get(audit.periods() - 1);
				}
				lowest = Math.min(lowest, height);
			}
			audit.books().bookAtEnd(Account.WATER_VALUE, reservoirs.get(0), outlook.weight() * lowest);
		}
	}

	static double finalHm3(Reservoir reservoir) {
		return Inputs.own(reservoir, RESERVOIR__FINAL_HM3,
				reservoir.isSetWaterValuePerHm3() ? 0 : Inputs.own(reservoir, RESERVOIR__INITIAL_HM3, 0));
	}
}
