package org.caudal.optimization.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import org.caudal.optimization.Row;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/**
 * What one owner's continuous variables add to a {@link Knapsack}, such as a plant's output, with the limits that the
 * owner's own rows put on it. Those bring in its integer variables: the output is at most the capacity times "on".
 */
final class Amount {
	private final List<Variable> variables;
	private final Terms terms;
	/** Those with only integer variables come first, and the amount itself is the last. */
	private final List<Limit> ceilings = new ArrayList<>();
	/** These have only integer variables. */
	private final List<Limit> floors = new ArrayList<>();

	private record Limit(Terms terms, double constant) {
		double valueAt(double[] values) {
			return terms.valueAt(values) + constant;
		}
	}

	/** Takes terms of continuous variables, and the rows that are not to be used. */
	Amount(Matrix matrix, Terms terms, BitSet unwanted) {
		variables = matrix.program().variables();
		this.terms = terms;
		ceilings.add(new Limit(terms, 0));
		for (int i : matrix.rowsOf(terms.variable(0))) {
			if (!unwanted.get(i)) {
				addLimits(matrix.program().rows().get(i));
			}
		}
	}

	/** The amount is a multiple of the row, which takes its first variable away, and some other terms. */
	private void addLimits(Row row) {
		int term = 0;
		while (row.terms().variable(term) != terms.variable(0)) {
			term++;
		}
		double multiple = terms.coefficient(0) / row.terms().coefficient(term);
		Terms rest = new Sum().plus(terms).plus(row.terms().times(-multiple)).terms();
		double most = multiple * (multiple > 0 ? row.upper() : row.lower());
		double least = multiple * (multiple > 0 ? row.lower() : row.upper());
		if (Double.isFinite(most)) {
			ceilings.add(isWhole(rest) ? 0 : ceilings.size() - 1, new Limit(rest, most));
		} else if (Double.isFinite(least) && isWhole(rest)) {
			floors.add(new Limit(rest, least));
		}
	}

	private boolean isWhole(Terms some) {
		for (int term = 0; term < some.size(); term++) {
			if (!variables.get(some.variable(term)).integer()) {
				return false;
			}
		}
		return true;
	}

	/**
	 * Adds to two sums so that together they grow by no less than the amount, and by as little more as may be at some
	 * values. The first gets only integer variables, and the second only what cannot be negative.
	 *
	 * @return false if no limit of the amount allows that
	 */
	boolean split(double[] values, Leaning leaning, Sum whole, Sum spare) {
		double value = terms.valueAt(values);
		Limit ceiling = null;
		double above = Double.POSITIVE_INFINITY;
		for (Limit each : ceilings) {
			double loss = each.valueAt(values) - value + fromBounds(each.terms, values);
			if (loss < above - Leaning.NOISE) {
				ceiling = each;
				above = loss;
			}
		}
		for (Limit floor : floors) {
			if (leaning.keeps(value - floor.valueAt(values), above)) {
				whole.plus(floor.terms).plus(floor.constant);
				spare.plus(terms).plus(floor.terms.times(-1)).plus(-floor.constant);
				return true;
			}
		}
		if (ceiling != null) {
			split(ceiling, values, leaning, whole, spare);
		}
		return ceiling != null;
	}

	/** A continuous term goes to its greatest value, or else to its least, with what it has above that to spare. */
	private void split(Limit ceiling, double[] values, Leaning leaning, Sum whole, Sum spare) {
		whole.plus(ceiling.constant);
		for (int term = 0; term < ceiling.terms.size(); term++) {
			Variable variable = variables.get(ceiling.terms.variable(term));
			double coefficient = ceiling.terms.coefficient(term);
			double value = coefficient * values[variable.index()];
			double least = coefficient * (coefficient > 0 ? variable.lower() : variable.upper());
			double most = coefficient * (coefficient > 0 ? variable.upper() : variable.lower());
			if (variable.integer()) {
				whole.plus(coefficient, variable);
			} else if (Double.isInfinite(most) || leaning.keeps(value - least, most - value)) {
				whole.plus(least);
				spare.plus(coefficient, variable).plus(-least);
			} else {
				whole.plus(most);
			}
		}
	}

	/** How far the continuous terms are from their nearer bounds. */
	private double fromBounds(Terms some, double[] values) {
		double distance = 0;
		for (int term = 0; term < some.size(); term++) {
			Variable variable = variables.get(some.variable(term));
			double value = values[variable.index()];
			if (!variable.integer()) {
				distance += Math.abs(some.coefficient(term))
						* Math.min(value - variable.lower(), variable.upper() - value);
			}
		}
		return distance;
	}
}
