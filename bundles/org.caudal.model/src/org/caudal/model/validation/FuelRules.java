package org.caudal.model.validation;

import static org.caudal.model.CaudalPackage.Literals.BURN__FUEL;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;
import static org.caudal.model.CaudalPackage.Literals.FUEL__MAX_MMBTU_PER_DAY;
import static org.caudal.model.CaudalPackage.Literals.FUEL__PAID_MMBTU_PER_DAY;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.Fuel;
import org.caudal.model.Study;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.ByPeriod;
import org.caudal.model.schema.LocalText;

/** Fuels, and the plants' use of them, that are unlikely to be what was meant. */
record FuelRules(Study study, Problems problems) {
	void check() {
		Set<Fuel> burnt = new HashSet<>();
		for (ThermalPlant plant : study.getThermalPlants()) {
			Set<Fuel> own = new HashSet<>();
			plant.getBurns().stream().filter(burn -> burn.getFuel() != null && !own.add(burn.getFuel()))
					.forEach(burn -> problems.error(burn, BURN__FUEL, Messages.text("burn.twice")));
			burnt.addAll(own);
		}
		for (Fuel fuel : study.getFuels()) {
			if (!burnt.contains(fuel)) {
				problems.warning(fuel, ELEMENT__NAME, Messages.text("fuel.unused"));
			}
			ByPeriod paid = ByPeriod.of(fuel, FUEL__PAID_MMBTU_PER_DAY);
			ByPeriod most = ByPeriod.of(fuel, FUEL__MAX_MMBTU_PER_DAY);
			IntStream.range(0, study.getPeriods().size()).filter(t -> paid.at(t) > most.at(t)).findFirst().ifPresent(
					t -> problems.warning(paid.spot(t), Messages.text("fuel.overpaid", LocalText.of(most.at(t)))));
		}
	}
}
