package org.caudal.planning;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

import org.caudal.model.Element;
import org.caudal.model.Numbers;

/** What every element does in every period. Immutable. */
public final class Schedule {
	private final Map<Quantity, Map<String, Numbers>> values = new EnumMap<>(Quantity.class);

	/** Copies values by quantity and by element name, keeping their order. */
	public Schedule(Map<Quantity, Map<String, Numbers>> values) {
		values.forEach((quantity, byName) -> this.values.put(quantity,
				Collections.unmodifiableMap(new LinkedHashMap<>(byName))));
	}

	/** A quantity for every element that has it, by name. */
	public Map<String, Numbers> all(Quantity quantity) {
		return values.getOrDefault(quantity, Map.of());
	}

	/** A quantity of one element, which must have it. */
	public Numbers get(Quantity quantity, Element element) {
		return Objects.requireNonNull(all(quantity).get(element.getName()),
				() -> element.getName() + " has no " + quantity);
	}

	/** This schedule with one quantity replaced. */
	public Schedule with(Quantity quantity, Map<String, Numbers> byName) {
		Map<Quantity, Map<String, Numbers>> changed = new EnumMap<>(values);
		changed.put(quantity, byName);
		return new Schedule(changed);
	}
}
