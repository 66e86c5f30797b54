package org.caudal.planning.builder;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

import org.caudal.model.Numbers;
import org.caudal.optimization.Variable;
import org.caudal.planning.Quantity;
import org.caudal.planning.Schedule;
import org.eclipse.emf.ecore.EObject;

/** Says which variables hold which part of the schedule. */
public final class ScheduleVariables {
	private final Map<Quantity, Map<EObject, Row>> rows = new EnumMap<>(Quantity.class);

	private record Row(IntToDoubleFunction factor, Variable[] variables) {
	}

	/** Gives an element, or a plant's use of a fuel, a quantity that equals a variable in each period. */
	public void add(Quantity quantity, EObject owner, Variable[] variables) {
		add(quantity, owner, t -> 1, variables);
	}

	/** The same for a quantity that is a multiple of the variable. */
	public void add(Quantity quantity, EObject owner, IntToDoubleFunction factor, Variable[] variables) {
		rows.computeIfAbsent(quantity, any -> new LinkedHashMap<>()).put(owner, new Row(factor, variables));
	}

	/** The variables of a quantity that has been added. */
	public Variable[] variables(Quantity quantity, EObject owner) {
		return rows.get(quantity).get(owner).variables;
	}

	/** The schedule that some values of the variables stand for. */
	public Schedule read(double[] solution) {
		Map<Quantity, Map<String, Numbers>> values = new EnumMap<>(Quantity.class);
		rows.forEach((quantity, byOwner) -> byOwner.forEach((owner, row) -> values
				.computeIfAbsent(quantity, any -> new LinkedHashMap<>()).put(Schedule.nameOf(owner), Numbers.generate(
						row.variables.length, t -> row.factor.applyAsDouble(t) * solution[row.variables[t].index()]))));
		return new Schedule(values);
	}
}
