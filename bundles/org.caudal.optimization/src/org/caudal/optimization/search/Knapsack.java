package org.caudal.optimization.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

import org.caudal.optimization.Row;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/**
 * A need that several owners meet together in one period, such as demand. A relaxation meets it with a fraction of a
 * plant where a solution must start a whole one, and that is most of the gap between them.
 */
final class Knapsack {
	private final List<Variable> variables;
	private final Terms wholeTerms;
	private final List<Amount> amounts = new ArrayList<>();
	private final double limit;

	/** The terms add up to at least the limit in every solution. Ties give no limits to its amounts. */
	Knapsack(Matrix matrix, VariablePlaces places, BitSet ties, Terms terms, double limit) {
		variables = matrix.program().variables();
		this.limit = limit;
		Sum whole = new Sum();
		SortedMap<Integer, Sum> byOwner = new TreeMap<>();
		for (int term = 0; term < terms.size(); term++) {
			Variable variable = variables.get(terms.variable(term));
			(variable.integer() ? whole : byOwner.computeIfAbsent(places.owner(variable.index()), any -> new Sum()))
					.plus(terms.coefficient(term), variable);
		}
		wholeTerms = whole.terms();
		byOwner.values().forEach(sum -> amounts.add(new Amount(matrix, sum.terms(), ties)));
	}

	/** Rows that every solution meets, and some values of the relaxation do not. */
	List<Row> cuts(double[] values) {
		List<Row> cuts = new ArrayList<>();
		for (Leaning leaning : Leaning.values()) {
			Sum rounded = new Sum().plus(wholeTerms).plus(-limit);
			Sum spare = new Sum();
			boolean bounded = true;
			for (Amount amount : amounts) {
				bounded &= amount.split(values, leaning, rounded, spare);
			}
			if (bounded) {
				Rounding.cut(variables, rounded, spare, values).filter(cut -> !cuts.contains(cut)).ifPresent(cuts::add);
			}
		}
		return cuts;
	}
}
