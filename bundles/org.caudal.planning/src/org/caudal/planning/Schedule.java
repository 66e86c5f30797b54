package org.caudal.planning;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.caudal.model.Burn;
import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.ecore.EObject;

/** What every element does in every period. Immutable. */
public final class Schedule {
	private final Map<Quantity, Map<String, Numbers>> values = new EnumMap<>(Quantity.class);

	/** Copies values by quantity and by element name, keeping their order. */
	public Schedule(Map<Quantity, Map<String, Numbers>> values) {
		values.forEach((quantity, byName) -> this.values.put(quantity,
				Collections.unmodifiableMap(new LinkedHashMap<>(byName))));
	}

	/** The schedules of consecutive windows, which have the same series, as one. */
	public static Schedule inSequence(List<Schedule> parts) {
		Map<Quantity, Map<String, Numbers>> whole = new EnumMap<>(Quantity.class);
		parts.get(0).values.forEach((quantity, byName) -> byName.keySet()
				.forEach(name -> whole.computeIfAbsent(quantity, any -> new LinkedHashMap<>()).put(name,
						Numbers.joined(parts.stream().map(part -> part.all(quantity).get(name)).toList()))));
		return new Schedule(whole);
	}

	/** A quantity for every element that has it, by name. */
	public Map<String, Numbers> all(Quantity quantity) {
		return values.getOrDefault(quantity, Map.of());
	}

	/** The name of an element's values, or of those of a plant's use of a fuel, such as "Tebsa: Gas". */
	public static String nameOf(EObject owner) {
		return owner instanceof Burn burn ? nameOf(burn.eContainer()) + ": " + nameOf(burn.getFuel())
				: ((Element) owner).getName();
	}

	/** A quantity of one element, or of a plant's use of a fuel, which must have it. */
	public Numbers get(Quantity quantity, EObject owner) {
		return Objects.requireNonNull(all(quantity).get(nameOf(owner)), () -> nameOf(owner) + " has no " + quantity);
	}

	/** The elements of a study, or its plants' uses of fuels, that have a quantity. */
	public List<EObject> owners(Quantity quantity, Study study) {
		return Stream
				.<EObject>concat(Studies.elements(study).stream(),
						study.getThermalPlants().stream().flatMap(plant -> plant.getBurns().stream()))
				.filter(owner -> quantity.owner().isInstance(owner) && all(quantity).containsKey(nameOf(owner)))
				.toList();
	}

	/** This schedule with one quantity replaced. */
	public Schedule with(Quantity quantity, Map<String, Numbers> byName) {
		return with(Map.of(quantity, byName));
	}

	/** This schedule with some quantities replaced. */
	public Schedule with(Map<Quantity, Map<String, Numbers>> replacements) {
		Map<Quantity, Map<String, Numbers>> changed = new EnumMap<>(values);
		changed.putAll(replacements);
		return new Schedule(changed);
	}
}
