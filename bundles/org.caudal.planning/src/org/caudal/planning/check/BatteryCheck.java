package org.caudal.planning.check;

import static org.caudal.model.CaudalPackage.Literals.BATTERY__CHARGE_EFFICIENCY;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__CHARGE_MW;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__DISCHARGE_EFFICIENCY;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__FINAL_MWH;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__INITIAL_MWH;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__MAX_MWH;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__MIN_MWH;
import static org.caudal.model.CaudalPackage.Literals.BATTERY__VARIABLE_COST_PER_MWH;
import static org.caudal.model.CaudalPackage.Literals.FACILITY__MAX_MW;

import org.caudal.model.Battery;
import org.caudal.model.Numbers;
import org.caudal.planning.Account;
import org.caudal.planning.Limit;
import org.caudal.planning.Quantity;

/** Follows a battery's energy, and checks that it never charges and discharges at once. */
final class BatteryCheck implements ElementCheck<Battery> {
	@Override
	public void check(Battery battery, Audit audit) {
		Numbers charge = audit.schedule().get(Quantity.CHARGE_MW, battery);
		Numbers discharge = audit.schedule().get(Quantity.DISCHARGE_MW, battery);
		Numbers stored = audit.schedule().get(Quantity.STORED_MWH, battery);
		double[] maxOut = audit.input(battery, FACILITY__MAX_MW, 0);
		double[] maxIn = audit.input(battery, BATTERY__CHARGE_MW, Double.NaN);
		double[] min = audit.input(battery, BATTERY__MIN_MWH, 0);
		double[] max = audit.input(battery, BATTERY__MAX_MWH, 0);
		double initial = Inputs.own(battery, BATTERY__INITIAL_MWH, 0);
		double kept = Inputs.own(battery, BATTERY__CHARGE_EFFICIENCY, 1);
		double returned = Inputs.own(battery, BATTERY__DISCHARGE_EFFICIENCY, 1);
		int last = audit.periods() - 1;
		double missedAtEnd = Math.max(audit.missed(Limit.FINAL_ENERGY, battery, last),
				audit.missed(Limit.MIN_ENERGY, battery, last));
		for (int t = 0; t <= last; t++) {
			audit.between(battery, t, "charge_mw", charge.get(t), 0, Double.isNaN(maxIn[t]) ? maxOut[t] : maxIn[t]);
			audit.between(battery, t, "discharge_mw", discharge.get(t), 0, maxOut[t]);
			audit.equal(battery, t, "power both ways", Math.min(charge.get(t), discharge.get(t)), 0);
			audit.equal(battery, t, "energy balance an hour",
					(stored.get(t) - (t == 0 ? initial : stored.get(t - 1))) / audit.hours(t),
					charge.get(t) * kept - discharge.get(t) / returned);
			audit.between(battery, t, "stored_mwh", stored.get(t),
					Math.max(0, min[t] - audit.missed(Limit.MIN_ENERGY, battery, t)),
					max[t] + audit.missed(Limit.MAX_ENERGY, battery, t));
		}
		audit.between(battery, last, "final_mwh", stored.get(last),
				Inputs.own(battery, BATTERY__FINAL_MWH, initial) - missedAtEnd, Audit.NO_LIMIT);
		audit.trade(battery, battery.getMarket(), -1, charge);
		audit.trade(battery, battery.getMarket(), 1, discharge);
		audit.bookPerMwh(Account.VARIABLE_COST, battery, audit.input(battery, BATTERY__VARIABLE_COST_PER_MWH, 0),
				discharge);
	}
}
