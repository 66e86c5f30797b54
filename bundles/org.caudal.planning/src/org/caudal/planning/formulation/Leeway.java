package org.caudal.planning.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

import org.caudal.model.Element;
import org.caudal.optimization.Program;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.planning.Shortfall;

/**
 * The amounts by which limits may be missed. There are none in a real solve, and a variable for each in a diagnosis.
 */
final class Leeway {
	private static final double NOISE = 1e-6;

	private final Draft draft;
	private final boolean granted;
	private final List<Allowance> allowances = new ArrayList<>();

	/**
	 * A lower limit on a variable.
	 *
	 * @param cause what it is
	 * @param value the limit
	 * @param weight how much missing it by one unit counts
	 */
	record Floor(Shortfall.Cause cause, double value, double weight) {
	}

	private record Allowance(Shortfall.Cause cause, Element element, int period, double weight, Variable amount) {
	}

	Leeway(Draft draft, boolean granted) {
		this.draft = draft;
		this.granted = granted;
	}

	boolean isGranted() {
		return granted;
	}

	/** What to add to the side of a row that falls short. */
	Terms on(Shortfall.Cause cause, Element element, int t, double weight) {
		if (!granted) {
			return new Sum().terms();
		}
		Variable amount = draft.program().continuous(draft.name("missed " + cause.id(), element, t), 0,
				Double.POSITIVE_INFINITY);
		allowances.add(new Allowance(cause, element, t, weight, amount));
		return Sum.of(amount).terms();
	}

	/** A variable above some floors, and in any case between two limits. */
	Variable variable(String what, Element element, int t, double lower, double upper, Floor... floors) {
		double highest = Arrays.stream(floors).mapToDouble(Floor::value).reduce(lower, Math::max);
		Variable variable = draft.program().continuous(draft.name(what, element, t), granted ? lower : highest, upper);
		for (Floor floor : floors) {
			if (granted && floor.value > lower) {
				draft.program().atLeast(draft.name(floor.cause.id(), element, t),
						Sum.of(variable).plus(on(floor.cause, element, t, floor.weight)), floor.value);
			}
		}
		return variable;
	}

	/** Minimises what the markets miss with all else kept, or else what all else misses. */
	Program leastMiss(Program program, boolean ofMarkets) {
		Sum missed = new Sum();
		BitSet kept = new BitSet();
		for (Allowance each : allowances) {
			if (each.cause.isObligation() == ofMarkets) {
				missed.plus(each.weight, each.amount);
			} else {
				kept.set(each.amount.index(), ofMarkets);
			}
		}
		return program.withObjective(Sense.MINIMIZE, missed.terms(), 0)
				.withVariables(variable -> kept.get(variable.index()) ? variable.between(0, 0) : variable);
	}

	/** The misses of plants and reservoirs, or else those of the markets. */
	List<Shortfall> shortfalls(Solution solution, boolean ofMarkets) {
		return allowances.stream()
				.filter(each -> each.cause.isObligation() == ofMarkets && solution.value(each.amount) > NOISE)
				.map(each -> new Shortfall(each.cause, each.element, each.period, solution.value(each.amount)))
				.toList();
	}
}
