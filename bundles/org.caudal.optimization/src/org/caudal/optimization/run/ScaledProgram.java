package org.caudal.optimization.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;

/**
 * A linear program in units that bring its coefficients near 1, by geometric means. A row that mixes pesos
 * with hm³ is otherwise beyond a solver that does no scaling of its own. Units are powers of two, so no digit is lost.
 */
final class ScaledProgram {
	private static final int PASSES = 8;

	private final Program original;
	/** The exponent of each unit. */
	private final int[] rowUnits;
	private final int[] variableUnits;

	ScaledProgram(Program original) {
		this.original = original;
		rowUnits = new int[original.rows().size()];
		variableUnits = new int[original.variables().size()];
		for (int pass = 0; pass < PASSES; pass++) {
			Arrays.setAll(rowUnits, i -> (int) Math.round(sizes(original.rows().get(i)).average().orElse(0)));
			fitVariables();
		}
	}

	Program program() {
		List<Row> rows = IntStream.range(0, rowUnits.length).mapToObj(i -> {
			Row row = original.rows().get(i);
			return new Row(row.name(), scaled(row.terms(), rowUnits[i]), Math.scalb(row.lower(), -rowUnits[i]),
					Math.scalb(row.upper(), -rowUnits[i]));
		}).toList();
		return original.withRows(rows)
				.withVariables(each -> each.between(Math.scalb(each.lower(), -variableUnits[each.index()]),
						Math.scalb(each.upper(), -variableUnits[each.index()])))
				.withObjective(original.sense(), scaled(original.objective(), 0), original.constant());
	}

	double[] originalValues(double[] values) {
		return IntStream.range(0, values.length).mapToDouble(j -> Math.scalb(values[j], variableUnits[j])).toArray();
	}

	double[] originalDuals(double[] duals) {
		return IntStream.range(0, duals.length).mapToDouble(i -> Math.scalb(duals[i], -rowUnits[i])).toArray();
	}

	private DoubleStream sizes(Row row) {
		Terms terms = row.terms();
		return IntStream.range(0, terms.size())
				.mapToDouble(term -> Math.getExponent(terms.coefficient(term)) + variableUnits[terms.variable(term)]);
	}

	private void fitVariables() {
		double[] total = new double[variableUnits.length];
		int[] count = new int[total.length];
		for (int i = 0; i < rowUnits.length; i++) {
			Terms terms = original.rows().get(i).terms();
			for (int term = 0; term < terms.size(); term++) {
				total[terms.variable(term)] += rowUnits[i] - Math.getExponent(terms.coefficient(term));
				count[terms.variable(term)]++;
			}
		}
		Arrays.setAll(variableUnits, j -> (int) Math.round(total[j] / Math.max(1, count[j])));
	}

	private Terms scaled(Terms terms, int unit) {
		Sum sum = new Sum();
		for (int term = 0; term < terms.size(); term++) {
			int j = terms.variable(term);
			sum.plus(Math.scalb(terms.coefficient(term), variableUnits[j] - unit), original.variables().get(j));
		}
		return sum.terms();
	}
}
