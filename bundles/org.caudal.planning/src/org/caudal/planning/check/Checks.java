package org.caudal.planning.check;

import java.util.List;

import org.caudal.model.Battery;
import org.caudal.model.Contract;
import org.caudal.model.Element;
import org.caudal.model.Fuel;
import org.caudal.model.HydroPlant;
import org.caudal.model.Line;
import org.caudal.model.Market;
import org.caudal.model.Pump;
import org.caudal.model.RenewablePlant;
import org.caudal.model.Reservoir;
import org.caudal.model.ThermalPlant;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EClass;

/** The check of each kind of element. */
public final class Checks {
	/** A kind comes after those that give to it and take from it. */
	private static final List<Registration<?>> ALL = List.of(
			new Registration<>(ThermalPlant.class, (plant, audit) -> new ThermalCheck(plant, audit).run()),
			new Registration<>(HydroPlant.class, new HydroCheck()),
			new Registration<>(RenewablePlant.class, new RenewableCheck()),
			new Registration<>(Pump.class, new PumpCheck()),
			new Registration<>(Battery.class, new BatteryCheck()),
			new Registration<>(Line.class, new LineCheck()),
			new Registration<>(Fuel.class, new FuelCheck()),
			new Registration<>(Reservoir.class, new ReservoirCheck()),
			new Registration<>(Contract.class, new ContractCheck()),
			new Registration<>(Market.class, new MarketCheck()));

	private record Registration<E extends Element>(Class<E> kind, ElementCheck<E> check) {
		void run(List<Element> elements, Audit audit) {
			List<E> own = elements.stream().filter(kind::isInstance).map(kind::cast).toList();
			own.forEach(element -> check.check(element, audit));
			own.forEach(element -> check.balance(element, audit));
		}
	}

	private Checks() {
	}

	/** Whether a kind of element has a check. */
	public static boolean has(EClass kind) {
		return ALL.stream().anyMatch(registration -> registration.kind == kind.getInstanceClass());
	}

	static void runAll(Audit audit) {
		List<Element> elements = Studies.elements(audit.study());
		elements.stream().map(Element::eClass).distinct().filter(kind -> !has(kind)).findAny().ifPresent(kind -> {
			throw new IllegalStateException(kind.getName() + " has no check");
		});
		ALL.forEach(registration -> registration.run(elements, audit));
	}
}
