package org.caudal.optimization;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

import org.caudal.optimization.internal.BlockList;

/** An immutable mixed-integer linear program. Make one with {@link ProgramBuilder}. */
public final class Program {
	private final List<Variable> variables;
	private final BlockList<Row> rows;
	private final Sense sense;
	private final Terms objective;
	private final double constant;

	/** Keeps the rows, so nothing more may be added to them. */
	Program(List<Variable> variables, BlockList<Row> rows, Sense sense, Terms objective, double constant) {
		this.variables = List.copyOf(variables);
		this.rows = rows;
		this.sense = sense;
		this.objective = objective;
		this.constant = constant;
	}

	/** The variables, each at its own index. */
	public List<Variable> variables() {
		return variables;
	}

	/** The constraints. */
	public List<Row> rows() {
		return Collections.unmodifiableList(rows);
	}

	BlockList<Row> copyOfRows() {
		return rows.copy();
	}

	/** Whether to minimise or maximise. */
	public Sense sense() {
		return sense;
	}

	/** The objective, without its {@link #constant()}. */
	public Terms objective() {
		return objective;
	}

	/** The constant term of the objective. */
	public double constant() {
		return constant;
	}

	/** The whole objective, given a value for every variable. */
	public double objectiveAt(double[] values) {
		return objective.valueAt(values) + constant;
	}

	/** How many variables must take whole values. */
	public int integerCount() {
		return (int) variables.stream().filter(Variable::integer).count();
	}

	/** The same program with other bounds or types. The change must keep each variable's index. */
	public Program withVariables(UnaryOperator<Variable> change) {
		return new Program(variables.stream().map(change).toList(), rows, sense, objective, constant);
	}

	/** The same variables and objective under other constraints. */
	public Program withRows(List<Row> newRows) {
		BlockList<Row> packed = PackedRows.newList();
		packed.addAll(newRows);
		return new Program(variables, packed, sense, objective, constant);
	}

	/** The same constraints with another objective. */
	public Program withObjective(Sense newSense, Terms newObjective, double newConstant) {
		return new Program(variables, rows, newSense, newObjective, newConstant);
	}
}
