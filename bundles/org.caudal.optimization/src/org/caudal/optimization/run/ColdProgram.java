package org.caudal.optimization.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.caudal.messages.Messages;
import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/** Stands in for a loaded program on a solver that has none: each time, it solves the program and then its dual. */
final class ColdProgram implements LoadedProgram {
	private static final SolveOptions EXACT = SolveOptions.DEFAULT.withGap(0);

	private final CheckedSolver solver;
	private final Program original;
	private final Variable[] columns;
	private final double[] costs;
	private final List<Row> constraints;
	private double objective;
	private double[] values;
	private double[] duals;

	ColdProgram(CheckedSolver solver, Program original) {
		this.solver = solver;
		this.original = original;
		columns = original.variables().toArray(Variable[]::new);
		costs = original.objective().dense(columns.length);
		constraints = new ArrayList<>(original.rows());
	}

	@Override
	public void setBounds(int[] variables, double[] lower, double[] upper) {
		for (int i = 0; i < variables.length; i++) {
			columns[variables[i]] = columns[variables[i]].between(lower[i], upper[i]);
		}
	}

	@Override
	public void setObjective(int[] variables, double[] coefficients) {
		for (int i = 0; i < variables.length; i++) {
			costs[variables[i]] = coefficients[i];
		}
	}

	@Override
	public void setLimits(int[] rows, double[] lower, double[] upper) {
		for (int i = 0; i < rows.length; i++) {
			Row row = constraints.get(rows[i]);
			constraints.set(rows[i], new Row(row.name(), row.terms(), lower[i], upper[i]));
		}
	}

	@Override
	public void addRows(List<Row> rows) {
		constraints.addAll(rows);
	}

	@Override
	public void removeRows(int[] rows) {
		Arrays.stream(rows).forEach(row -> constraints.set(row, null));
		constraints.removeIf(row -> row == null);
	}

	@Override
	public Status solve(SolveMonitor monitor) throws SolverException {
		Sum goal = new Sum();
		Arrays.stream(columns).forEach(column -> goal.plus(costs[column.index()], column));
		ScaledProgram scaled = new ScaledProgram(original.withVariables(variable -> columns[variable.index()])
				.withRows(constraints).withObjective(original.sense(), goal.terms(), original.constant()));
		Program program = scaled.program();
		Solution primal = solver.solve(program, EXACT, monitor::isCancelled);
		if (!primal.status().hasValues()) {
			return primal.status();
		}
		values = scaled.originalValues(primal.values());
		objective = program.objectiveAt(primal.values());
		DualProgram dual = new DualProgram(program);
		Solution prices = solver.solve(dual.program(), EXACT, monitor::isCancelled);
		if (prices.status().hasValues() && dual.proves(prices.values(), primal.values())) {
			duals = scaled.originalDuals(dual.duals(prices.values()));
			return Status.OPTIMAL;
		} else if (monitor.isCancelled()) {
			return Status.STOPPED;
		}
		throw solver.failure(Messages.text("solver.badDuals"), null);
	}

	@Override
	public double objective() {
		return objective;
	}

	@Override
	public void readValues(double[] byVariable) {
		System.arraycopy(values, 0, byVariable, 0, values.length);
	}

	@Override
	public void readDuals(double[] byRow) {
		System.arraycopy(duals, 0, byRow, 0, duals.length);
	}

	@Override
	public void readReducedCosts(double[] byVariable) {
		System.arraycopy(costs, 0, byVariable, 0, costs.length);
		for (int i = 0; i < duals.length; i++) {
			Terms terms = constraints.get(i).terms();
			for (int term = 0; term < terms.size(); term++) {
				byVariable[terms.variable(term)] -= terms.coefficient(term) * duals[i];
			}
		}
	}

	@Override
	public void close() {
		// The solver holds nothing between solves.
	}
}
