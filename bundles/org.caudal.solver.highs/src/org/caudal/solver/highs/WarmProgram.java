package org.caudal.solver.highs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Terms;

import com.sun.jna.Pointer;

/**
 * A linear program in HiGHS, solved on the caller's thread from the last basis. Errors build up in a basis, so any
 * answer but an optimum is sought again from scratch; and if that fails too, by the interior point method.
 */
final class WarmProgram implements LoadedProgram {
	/** A callback at each pivot would cost more than a small solve, so the simplex pauses after this many instead. */
	private static final int PIVOTS_BETWEEN_PAUSES = 2000;
	/** A simplex that takes this many pivots for each row and column is going round in circles. */
	private static final int MOST_PIVOTS_PER_LINE = 50;
	/** A small basis is quicker to factor again than to carry the updates of many solves, as HiGHS would. */
	private static final int FEWEST_UPDATES = 30;
	private static final int MOST_UPDATES = 5000;
	private static final int ROWS_PER_UPDATE = 4;
	/** With more rows, a callback costs little beside a pivot, and presolve pays while there is no basis. */
	private static final int LARGE = 10_000;

	private final HighsModel model;
	private final Pointer highs;
	private final int columnCount;
	private final int pivotsPerRun;
	private SolveMonitor current = SolveMonitor.NONE;

	WarmProgram(HighsApi api, Program program) throws SolverException {
		model = new HighsModel(api, program);
		highs = model.pointer();
		columnCount = program.variables().size();
		try {
			model.set("output_flag", false);
			model.set("threads", 1);
			boolean large = program.rows().size() > LARGE;
			model.set("presolve", large ? "choose" : "off");
			model.set("solver", "simplex");
			// A pause would lose the basis of a presolved program.
			pivotsPerRun = large ? (int) Math.min(Integer.MAX_VALUE, mostPivots(program.rows().size()))
					: PIVOTS_BETWEEN_PAUSES;
			model.set("simplex_iteration_limit", pivotsPerRun);
			model.set("simplex_update_limit",
					Math.max(FEWEST_UPDATES, Math.min(MOST_UPDATES, program.rows().size() / ROWS_PER_UPDATE)));
			model.listen((event, message, output, input, userData) -> input.setInt(0, current.isCancelled() ? 1 : 0),
					large ? new int[] { HighsApi.ON_IPM_INTERRUPT, HighsApi.ON_SIMPLEX_INTERRUPT }
							: new int[] { HighsApi.ON_IPM_INTERRUPT });
			model.pass();
		} catch (SolverException e) {
			model.close();
			throw e;
		}
	}

	@Override
	public void setBounds(int[] variables, double[] lower, double[] upper) throws SolverException {
		HighsModel.require(HighsCalls.changeColsBoundsBySet(highs, variables.length, variables, lower, upper),
				"bounds");
	}

	@Override
	public void setObjective(int[] variables, double[] coefficients) throws SolverException {
		HighsModel.require(HighsCalls.changeColsCostBySet(highs, variables.length, variables, coefficients), "costs");
	}

	@Override
	public void setLimits(int[] rows, double[] lower, double[] upper) throws SolverException {
		HighsModel.require(HighsCalls.changeRowsBoundsBySet(highs, rows.length, rows, lower, upper), "limits");
	}

	@Override
	public void addRows(List<Row> rows) throws SolverException {
		int first = HighsCalls.getNumRow(highs);
		for (Row row : rows) {
			Terms terms = row.terms();
			if (HighsCalls.addRow(highs, row.lower(), row.upper(), terms.size(),
					IntStream.range(0, terms.size()).map(terms::variable).toArray(),
					IntStream.range(0, terms.size()).mapToDouble(terms::coefficient).toArray()) == HighsApi.ERROR) {
				removeRows(IntStream.range(first, HighsCalls.getNumRow(highs)).toArray());
				throw new SolverException(Messages.text("rejected", row.name()));
			}
		}
	}

	@Override
	public void removeRows(int[] rows) throws SolverException {
		HighsModel.require(HighsCalls.deleteRowsBySet(highs, rows.length, Arrays.stream(rows).sorted().toArray()),
				"rows");
	}

	@Override
	public Status solve(SolveMonitor monitor) throws SolverException {
		current = monitor;
		int status = simplex();
		if (status != HighsApi.OPTIMAL && status != HighsApi.INTERRUPTED) {
			// Presolve's tolerances can lose a thin feasible set.
			model.set("presolve", "off");
			HighsCalls.clearSolver(highs);
			status = simplex();
		}
		if (meaning(status) == null) {
			status = interiorPoint();
		}
		Status meaning = meaning(status);
		if (meaning == null) {
			throw new SolverException(Messages.text("status.unusable", status));
		}
		return meaning;
	}

	private int simplex() {
		for (long pivots = pivotsPerRun;; pivots += pivotsPerRun) {
			int status = run();
			if (status != HighsApi.ITERATION_LIMIT || pivots >= mostPivots(HighsCalls.getNumRow(highs))) {
				return status;
			} else if (current.isCancelled()) {
				return HighsApi.INTERRUPTED;
			}
		}
	}

	private long mostPivots(int rowCount) {
		return MOST_PIVOTS_PER_LINE * ((long) columnCount + rowCount);
	}

	private int interiorPoint() throws SolverException {
		HighsCalls.clearSolver(highs);
		model.set("solver", "ipm");
		int status = run();
		model.set("solver", "simplex");
		return meaning(status) == null ? simplex() : status;
	}

	private int run() {
		return HighsCalls.run(highs) == HighsApi.ERROR ? HighsApi.SOLVE_ERROR : HighsCalls.getModelStatus(highs);
	}

	/** Null for a failure. */
	private static Status meaning(int status) {
		return switch (status) {
		case HighsApi.OPTIMAL -> Status.OPTIMAL;
		case HighsApi.INFEASIBLE -> Status.INFEASIBLE;
		case HighsApi.UNBOUNDED -> Status.UNBOUNDED;
		case HighsApi.INTERRUPTED -> Status.STOPPED;
		default -> null;
		};
	}

	@Override
	public double objective() {
		return HighsCalls.getObjectiveValue(highs);
	}

	@Override
	public void readValues(double[] byVariable) {
		HighsCalls.getSolution(highs, byVariable, null, null, null);
	}

	@Override
	public void readDuals(double[] byRow) {
		HighsCalls.getSolution(highs, null, null, null, byRow);
	}

	@Override
	public void readReducedCosts(double[] byVariable) {
		HighsCalls.getSolution(highs, null, byVariable, null, null);
	}

	@Override
	public void close() {
		model.close();
	}
}
