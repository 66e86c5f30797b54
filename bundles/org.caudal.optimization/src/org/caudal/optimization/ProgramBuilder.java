package org.caudal.optimization;

import java.util.ArrayList;
import java.util.List;

import org.caudal.optimization.internal.BlockList;

/** Collects the variables and rows of a {@link Program}. */
public final class ProgramBuilder {
	private final List<Variable> variables = new ArrayList<>();
	private final BlockList<Row> rows;

	/** Starts with nothing. */
	public ProgramBuilder() {
		rows = PackedRows.newList();
	}

	/** Starts with the variables and rows of a program. */
	public ProgramBuilder(Program start) {
		variables.addAll(start.variables());
		rows = start.copyOfRows();
	}

	/** The number of variables so far, which is the index that the next will have. */
	public int variableCount() {
		return variables.size();
	}

	/** The number of rows so far, which is the index that the next will have. */
	public int rowCount() {
		return rows.size();
	}

	/** Adds a variable that takes any value between its bounds, which may be infinite. */
	public Variable continuous(String name, double lower, double upper) {
		return add(name, lower, upper, false);
	}

	/** Adds a variable that takes whole values between its bounds, which may be infinite. */
	public Variable integer(String name, double lower, double upper) {
		return add(name, lower, upper, true);
	}

	/** Adds a variable that is 0 or 1. */
	public Variable binary(String name) {
		return integer(name, 0, 1);
	}

	/** Requires {@code sum ≥ limit}. */
	public void atLeast(String name, Sum sum, double limit) {
		between(name, sum, limit, Double.POSITIVE_INFINITY);
	}

	/** Requires {@code sum ≤ limit}. */
	public void atMost(String name, Sum sum, double limit) {
		between(name, sum, Double.NEGATIVE_INFINITY, limit);
	}

	/** Requires {@code sum = value}. */
	public void exactly(String name, Sum sum, double value) {
		between(name, sum, value, value);
	}

	/** Requires {@code lower ≤ sum ≤ upper}. */
	public void between(String name, Sum sum, double lower, double upper) {
		rows.add(new Row(name, sum.terms(), lower - sum.constant(), upper - sum.constant()));
	}

	/** The program so far, with the given objective. */
	public Program build(Sense sense, Sum objective) {
		return new Program(variables, rows.copy(), sense, objective.terms(), objective.constant());
	}

	/** The program so far, with the objective of the one that it started from. */
	public Program buildLike(Program start) {
		return new Program(variables, rows.copy(), start.sense(), start.objective(), start.constant());
	}

	private Variable add(String name, double lower, double upper, boolean integer) {
		Variable variable = new Variable(variables.size(), name, lower, upper, integer);
		variables.add(variable);
		return variable;
	}
}
