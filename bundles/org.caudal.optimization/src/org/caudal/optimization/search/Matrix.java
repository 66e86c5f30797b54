package org.caudal.optimization.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Terms;

/** A program with the rows of each variable at hand, so that work on a few variables need not read all the rows. */
final class Matrix {
	private final Program program;
	private final double[] costs;
	/** The rows of variable j are {@code rows[starts[j]]} up to {@code rows[starts[j + 1]]}. */
	private final int[] starts;
	private final int[] rows;

	Matrix(Program program) {
		this.program = program;
		int count = program.variables().size();
		costs = program.objective().dense(count);
		starts = new int[count + 1];
		for (Row row : program.rows()) {
			for (int term = 0; term < row.terms().size(); term++) {
				starts[row.terms().variable(term) + 1]++;
			}
		}
		for (int j = 0; j < count; j++) {
			starts[j + 1] += starts[j];
		}
		rows = new int[starts[count]];
		int[] next = starts.clone();
		for (int i = 0; i < program.rows().size(); i++) {
			Terms terms = program.rows().get(i).terms();
			for (int term = 0; term < terms.size(); term++) {
				rows[next[terms.variable(term)]++] = i;
			}
		}
	}

	Program program() {
		return program;
	}

	/** A variable's coefficient in the objective. */
	double cost(int variable) {
		return costs[variable];
	}

	/** The variables that any of some rows mention. */
	BitSet variablesOf(BitSet someRows) {
		BitSet found = new BitSet();
		someRows.stream().mapToObj(i -> program.rows().get(i).terms())
				.forEach(terms -> IntStream.range(0, terms.size()).map(terms::variable).forEach(found::set));
		return found;
	}

	/** The rows that mention a variable. */
	int[] rowsOf(int variable) {
		return Arrays.copyOfRange(rows, starts[variable], starts[variable + 1]);
	}

	/** The rows that mention any of some variables. */
	BitSet rowsOf(BitSet variables) {
		BitSet found = new BitSet();
		for (int j = variables.nextSetBit(0); j >= 0; j = variables.nextSetBit(j + 1)) {
			for (int entry = starts[j]; entry < starts[j + 1]; entry++) {
				found.set(rows[entry]);
			}
		}
		return found;
	}
}
