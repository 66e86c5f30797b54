package org.caudal.optimization.run;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Terms;

/** Holds callers to the rules of {@link LoadedProgram}, since in a native solver a slip would end the process. */
final class GuardedProgram implements LoadedProgram {
	private final LoadedProgram loaded;
	private final UnaryOperator<SolverException> blame;
	private final int variableCount;
	private final BitSet seen = new BitSet();
	private int rowCount;
	private boolean solved;
	private boolean closed;

	GuardedProgram(Program program, LoadedProgram loaded, UnaryOperator<SolverException> blame) {
		this.loaded = loaded;
		this.blame = blame;
		variableCount = program.variables().size();
		rowCount = program.rows().size();
	}

	@Override
	public void setBounds(int[] variables, double[] lower, double[] upper) throws SolverException {
		requireDistinct(variables, variableCount);
		requireIntervals(variables.length, lower, upper);
		changing().setBounds(variables, lower, upper);
	}

	@Override
	public void setObjective(int[] variables, double[] coefficients) throws SolverException {
		requireDistinct(variables, variableCount);
		requireIntervals(variables.length, coefficients, coefficients);
		changing().setObjective(variables, coefficients);
	}

	@Override
	public void setLimits(int[] rows, double[] lower, double[] upper) throws SolverException {
		requireDistinct(rows, rowCount);
		requireIntervals(rows.length, lower, upper);
		changing().setLimits(rows, lower, upper);
	}

	@Override
	public void addRows(List<Row> rows) throws SolverException {
		for (Row row : rows) {
			Terms terms = row.terms();
			require(terms.size() == 0 || terms.variable(terms.size() - 1) < variableCount,
					"A row has a variable of another program");
		}
		changing().addRows(rows);
		rowCount += rows.size();
	}

	@Override
	public void removeRows(int[] rows) throws SolverException {
		requireDistinct(rows, rowCount);
		changing().removeRows(rows);
		rowCount -= rows.length;
	}

	@Override
	public Status solve(SolveMonitor monitor) throws SolverException {
		LoadedProgram open = changing();
		try {
			Status status = monitor.isCancelled() ? Status.STOPPED : open.solve(monitor);
			solved = status == Status.OPTIMAL;
			return status;
		} catch (SolverException e) {
			throw blame.apply(e);
		}
	}

	@Override
	public double objective() {
		return answer().objective();
	}

	@Override
	public void readValues(double[] byVariable) {
		answer().readValues(withRoom(byVariable, variableCount));
	}

	@Override
	public void readDuals(double[] byRow) {
		answer().readDuals(withRoom(byRow, rowCount));
	}

	@Override
	public void readReducedCosts(double[] byVariable) {
		answer().readReducedCosts(withRoom(byVariable, variableCount));
	}

	@Override
	public void close() {
		if (!closed) {
			changing().close();
			closed = true;
		}
	}

	private LoadedProgram changing() {
		if (closed) {
			throw new IllegalStateException("The program is closed");
		}
		solved = false;
		return loaded;
	}

	private LoadedProgram answer() {
		if (!solved) {
			throw new IllegalStateException("The program, as it now is, has not been solved to an optimum");
		}
		return loaded;
	}

	private void requireDistinct(int[] indices, int count) {
		seen.clear();
		for (int index : indices) {
			require(!seen.get(Objects.checkIndex(index, count)), "An index is given twice");
			seen.set(index);
		}
	}

	private static void requireIntervals(int count, double[] lower, double[] upper) {
		require(lower.length == count && upper.length == count, "There must be one value for each index");
		for (int i = 0; i < count; i++) {
			require(lower[i] < Double.POSITIVE_INFINITY && upper[i] > Double.NEGATIVE_INFINITY,
					"A value is not a number, or is infinite where it cannot be");
		}
	}

	private static double[] withRoom(double[] array, int count) {
		require(array.length >= count, "The array is too short for the answer");
		return array;
	}

	private static void require(boolean condition, String fault) {
		if (!condition) {
			throw new IllegalArgumentException(fault);
		}
	}
}
