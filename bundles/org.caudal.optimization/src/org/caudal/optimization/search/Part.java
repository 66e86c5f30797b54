package org.caudal.optimization.search;

import java.util.Arrays;
import java.util.BitSet;

import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/** What is left of a program when all but some variables keep given values. Its objective is still the whole's. */
final class Part {
	private final int[] free;
	private final double[] around;
	private final Program program;

	/** A row with no free variable is left out, so the values must meet it. They are kept, and must not change. */
	Part(Matrix whole, BitSet variables, double[] values) {
		BitSet rows = whole.rowsOf(variables);
		free = variables.stream().toArray();
		around = values;
		ProgramBuilder builder = new ProgramBuilder();
		Variable[] own = new Variable[values.length];
		Sum objective = new Sum().plus(whole.program().objectiveAt(values));
		for (int j : free) {
			Variable old = whole.program().variables().get(j);
			own[j] = old.integer() ? builder.integer("", old.lower(), old.upper())
					: builder.continuous("", old.lower(), old.upper());
			objective.plus(whole.cost(j), own[j]).plus(-whole.cost(j) * values[j]);
		}
		for (int i = rows.nextSetBit(0); i >= 0; i = rows.nextSetBit(i + 1)) {
			Row row = whole.program().rows().get(i);
			Sum sum = new Sum();
			for (int term = 0; term < row.terms().size(); term++) {
				int j = row.terms().variable(term);
				if (own[j] == null) {
					sum.plus(row.terms().coefficient(term) * values[j]);
				} else {
					sum.plus(row.terms().coefficient(term), own[j]);
				}
			}
			builder.between("", sum, row.lower(), row.upper());
		}
		program = builder.build(whole.program().sense(), objective);
	}

	Program program() {
		return program;
	}

	/** The given values of the free variables. */
	double[] start() {
		return Arrays.stream(free).mapToDouble(j -> around[j]).toArray();
	}

	/** Values for the whole program, from those of this one. */
	double[] whole(double[] values) {
		double[] all = around.clone();
		for (int k = 0; k < free.length; k++) {
			all[free[k]] = values[k];
		}
		return all;
	}
}
