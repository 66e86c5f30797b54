package org.caudal.planning.formulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;

/** Says which variables hold which part of the schedule. */
final class Readout {
	private final List<Entry> entries = new ArrayList<>();

	private record Entry(Quantity quantity, Element element, double factor, Variable[] variables) {
	}

	void add(Quantity quantity, Element element, double factor, Variable[] variables) {
		entries.add(new Entry(quantity, element, factor, variables));
	}

	/** The variables of a quantity, for each element that has it. */
	Map<Element, Variable[]> variables(Quantity quantity) {
		Map<Element, Variable[]> variables = new LinkedHashMap<>();
		entries.stream().filter(entry -> entry.quantity == quantity)
				.forEach(entry -> variables.put(entry.element, entry.variables));
		return variables;
	}

	Schedule read(double[] solution) {
		Map<Quantity, Map<String, Numbers>> values = new EnumMap<>(Quantity.class);
		for (Entry entry : entries) {
			values.computeIfAbsent(entry.quantity, quantity -> new LinkedHashMap<>()).put(entry.element.getName(),
					Numbers.generate(entry.variables.length, t -> entry.factor * solution[entry.variables[t].index()]));
		}
		return new Schedule(values);
	}
}
