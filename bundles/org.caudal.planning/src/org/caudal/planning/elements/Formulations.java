package org.caudal.planning.elements;

import java.util.List;
import java.util.stream.IntStream;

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
import org.caudal.planning.builder.ModelBuilder;
import org.eclipse.emf.ecore.EClass;

/** The formulation of each kind of element. */
public final class Formulations {
	/** A kind comes after those that it refers to, or that give to it and take from it. */
	private static final List<Registration<?>> ALL = List.of(
			new Registration<>(ThermalPlant.class, new ThermalFormulation()),
			new Registration<>(HydroPlant.class, new HydroFormulation()),
			new Registration<>(RenewablePlant.class, new RenewableFormulation()),
			new Registration<>(Pump.class, new PumpFormulation()),
			new Registration<>(Battery.class, new BatteryFormulation()),
			new Registration<>(Line.class, new LineFormulation()),
			new Registration<>(Fuel.class, new FuelFormulation()),
			new Registration<>(Reservoir.class, new ReservoirFormulation()),
			new Registration<>(Market.class, new MarketFormulation()),
			new Registration<>(Contract.class, new ContractFormulation()));

	private record Registration<E extends Element>(Class<E> kind, ElementFormulation<E> formulation) {
		void addAll(List<Element> elements, ModelBuilder model) {
			int[] own = IntStream.range(0, elements.size()).filter(i -> kind.isInstance(elements.get(i))).toArray();
			for (int i : own) {
				model.addOwned(i, () -> formulation.add(kind.cast(elements.get(i)), model));
			}
			for (int i : own) {
				model.addOwned(i, () -> formulation.balance(kind.cast(elements.get(i)), model));
			}
		}
	}

	private Formulations() {
	}

	/** Whether a kind of element has a formulation. */
	public static boolean has(EClass kind) {
		return ALL.stream().anyMatch(registration -> registration.kind == kind.getInstanceClass());
	}

	/** Adds every element of the study. */
	public static void addAll(ModelBuilder model) {
		List<Element> elements = Studies.elements(model.study());
		elements.stream().map(Element::eClass).distinct().filter(kind -> !has(kind)).findAny().ifPresent(kind -> {
			throw new IllegalStateException(kind.getName() + " has no formulation");
		});
		ALL.forEach(registration -> registration.addAll(elements, model));
	}
}
