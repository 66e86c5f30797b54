package org.caudal.optimization.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.caudal.optimization.Row;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/**
 * Mixed-integer rounding (Marchand and Wolsey, 2001). Take whole x ≥ 0 and any s ≥ 0 with Σ a·x + s ≥ b, and
 * a unit u. If b is n units and a rest r, then also Σ (r·⌊a/u⌋ + min(r, a mod u))·x + s ≥ r·(n + 1).
 * <p>
 * So if 250 MW are needed of plants of 100 MW, 50·on + s ≥ 150. Three run, or something else gives at least 50 MW
 * for each that does not.
 */
final class Rounding {
	/** A rest that is a smaller share of the unit may be nothing but an error of rounding. */
	private static final double LEAST_REST = 0.01;
	private static final double FRACTIONAL = 1e-4;
	/** Units and origins are tried for no more fractional variables than this. */
	private static final int MOST_TRIED = 10;
	/** A cut must leave the values at least this far outside. */
	private static final double LEAST_DEPTH = 1e-3;
	/** Solvers take smaller coefficients for 0, which could make a cut too strong. */
	private static final double LEAST_COEFFICIENT = 1e-6;
	private static final double MARGIN = 1e-10;

	private final List<Variable> variables;
	private final Terms whole;
	private final double need;
	private final double[] values;
	private final double spareValue;
	private final int spareCount;
	/** By term, whether its variable is measured down from its upper bound and not up from its lower. */
	private final boolean[] fromUpper;
	/** The terms as they are so measured: a and x above. */
	private final double[] sizes;
	private final double[] distances;

	private Rounding(List<Variable> variables, Sum whole, Sum spare, double[] values) {
		this.variables = variables;
		this.whole = whole.terms();
		this.values = values;
		need = -whole.constant();
		Terms spareTerms = spare.terms();
		spareValue = spareTerms.valueAt(values) + spare.constant();
		spareCount = spareTerms.size();
		fromUpper = new boolean[this.whole.size()];
		sizes = new double[fromUpper.length];
		distances = new double[fromUpper.length];
	}

	/**
	 * The deepest cut that it finds for some values, given that two sums add up to 0 or more in every solution.
	 *
	 * @param whole has only integer variables
	 * @param spare is never negative
	 */
	static Optional<Row> cut(List<Variable> variables, Sum whole, Sum spare, double[] values) {
		return new Rounding(variables, whole, spare, values).deepest(spare);
	}

	private Optional<Row> deepest(Sum spare) {
		List<Integer> fractional = new ArrayList<>();
		double largest = 0;
		for (int term = 0; term < whole.size(); term++) {
			Variable variable = variable(term);
			double value = values[variable.index()];
			if (Double.isInfinite(variable.upper() - variable.lower())) {
				return Optional.empty();
			}
			measure(term, value > (variable.lower() + variable.upper()) / 2);
			largest = Math.max(largest, Math.abs(sizes[term]));
			if (Math.abs(value - Math.rint(value)) > FRACTIONAL && fractional.size() < MOST_TRIED) {
				fractional.add(term);
			}
		}
		double[] units = new double[2 * fractional.size() + 2];
		for (int k = 0; k <= fractional.size(); k++) {
			units[2 * k] = k < fractional.size() ? Math.abs(sizes[fractional.get(k)]) : largest;
			units[2 * k + 1] = units[2 * k] / 2;
		}
		double bestDepth = LEAST_DEPTH;
		double bestUnit = 0;
		int bestTurned = -1;
		for (int k = -1; k < fractional.size() && !fractional.isEmpty(); k++) {
			int turned = k < 0 ? -1 : fractional.get(k);
			turn(turned);
			double needed = needed();
			for (double unit : units) {
				double depth = depth(needed, unit);
				if (depth > bestDepth) {
					bestDepth = depth;
					bestUnit = unit;
					bestTurned = turned;
				}
			}
			turn(turned);
		}
		turn(bestTurned);
		return bestUnit == 0 ? Optional.empty() : row(needed(), bestUnit, spare);
	}

	/** Measures a term from its other bound, unless it is -1. */
	private void turn(int term) {
		if (term >= 0) {
			measure(term, !fromUpper[term]);
		}
	}

	private void measure(int term, boolean upper) {
		fromUpper[term] = upper;
		sizes[term] = upper ? -whole.coefficient(term) : whole.coefficient(term);
		distances[term] = Math.abs(values[whole.variable(term)] - origin(term));
	}

	private double origin(int term) {
		return fromUpper[term] ? Math.floor(variable(term).upper() + FRACTIONAL)
				: Math.ceil(variable(term).lower() - FRACTIONAL);
	}

	/** What is left of the need with each variable at the bound from which it is measured: b above. */
	private double needed() {
		double needed = need;
		for (int term = 0; term < sizes.length; term++) {
			needed -= whole.coefficient(term) * origin(term);
		}
		return needed;
	}

	/** How far the values lie outside the cut. */
	private double depth(double needed, double unit) {
		double rest = rest(needed, unit);
		if (!(rest >= LEAST_REST * unit && unit >= LEAST_DEPTH)) {
			return 0;
		}
		double missed = rounded(needed, unit, rest) - spareValue;
		double squares = spareCount;
		for (int term = 0; term < sizes.length; term++) {
			double coefficient = rounded(sizes[term], unit, rest);
			missed -= coefficient * distances[term];
			squares += coefficient * coefficient;
		}
		return missed / Math.sqrt(Math.max(squares, rest * rest));
	}

	private Optional<Row> row(double needed, double unit, Sum spare) {
		double rest = rest(needed, unit);
		Sum sum = new Sum().plus(spare.terms()).plus(spare.constant());
		for (int term = 0; term < sizes.length; term++) {
			double coefficient = (fromUpper[term] ? -1 : 1) * rounded(sizes[term], unit, rest);
			sum.plus(coefficient, variable(term)).plus(-coefficient * origin(term));
		}
		Terms terms = sum.terms();
		for (int term = 0; term < terms.size(); term++) {
			Variable variable = variables.get(terms.variable(term));
			double coefficient = terms.coefficient(term);
			double most = coefficient * (coefficient > 0 ? variable.upper() : variable.lower());
			if (Math.abs(coefficient) < LEAST_COEFFICIENT && Double.isInfinite(most)) {
				return Optional.empty();
			} else if (Math.abs(coefficient) < LEAST_COEFFICIENT) {
				sum.minus(coefficient, variable).plus(most);
			}
		}
		double limit = rounded(needed, unit, rest) - sum.constant();
		return Optional.of(new Row("cut", sum.terms(), limit - MARGIN * Math.abs(limit), Double.POSITIVE_INFINITY));
	}

	private static double rounded(double size, double unit, double rest) {
		return rest * Math.floor(size / unit) + Math.min(rest, rest(size, unit));
	}

	private static double rest(double size, double unit) {
		return size - unit * Math.floor(size / unit);
	}

	private Variable variable(int term) {
		return variables.get(whole.variable(term));
	}
}
