package org.caudal.solver.scip;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Terms;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.Search;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;

/** One solve on SCIP. The meaning of each status is that of {@code scip_interface.cc} in OR-Tools. */
final class ScipSearch implements Search {
	private static final double LONGEST_MILLIS = 1e12;
	/** SCIP's infinity. */
	private static final double NO_BOUND = 1e20;

	private final Program program;
	private final double gap;
	private final Deadline deadline;
	/** Present while it may be interrupted. */
	private MPSolver running;

	ScipSearch(Program program, double gap, Deadline deadline) {
		this.program = program;
		this.gap = gap;
		this.deadline = deadline;
	}

	@Override
	public Solution run() throws SolverException {
		MPSolver scip = new MPSolver("caudal", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
		MPSolverParameters parameters = new MPSolverParameters();
		try {
			MPVariable[] columns = load(scip);
			// SCIP divides by the smaller of the objective and the bound, so its gap is never less than ours.
			parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
			// Its tolerance is relative to the size of a row, and Ctrl-C is for Caudal to handle.
			parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-8);
			scip.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE");
			// A limit of 0 would mean none.
			scip.setTimeLimit((long) Math.min(LONGEST_MILLIS, 1 + 1000 * deadline.remainingSeconds()));
			setRunning(scip);
			MPSolver.ResultStatus status = scip.solve(parameters);
			setRunning(null);
			return answer(status, scip, columns);
		} finally {
			setRunning(null);
			parameters.delete();
			scip.delete();
		}
	}

	@Override
	public synchronized void interrupt() {
		if (running != null) {
			running.interruptSolve();
		}
	}

	@Override
	public Solution bestSoFar() {
		return Solution.stopped(Double.NaN);
	}

	private synchronized void setRunning(MPSolver scip) {
		running = scip;
	}

	private MPVariable[] load(MPSolver scip) {
		MPVariable[] columns = program.variables().stream()
				.map(variable -> scip.makeVar(variable.lower(), variable.upper(), variable.integer(), ""))
				.toArray(MPVariable[]::new);
		for (Row row : program.rows()) {
			MPConstraint constraint = scip.makeConstraint(row.lower(), row.upper());
			IntStream.range(0, row.terms().size()).forEach(term -> constraint
					.setCoefficient(columns[row.terms().variable(term)], row.terms().coefficient(term)));
		}
		Terms costs = program.objective();
		IntStream.range(0, costs.size()).forEach(
				term -> scip.objective().setCoefficient(columns[costs.variable(term)], costs.coefficient(term)));
		scip.objective().setOffset(program.constant());
		return columns;
	}

	private Solution answer(MPSolver.ResultStatus status, MPSolver scip, MPVariable[] columns) throws SolverException {
		switch (status) {
		case OPTIMAL, FEASIBLE:
			double[] values = Arrays.stream(columns).mapToDouble(MPVariable::solutionValue).toArray();
			double bound = Math.abs(scip.objective().bestBound()) < NO_BOUND ? scip.objective().bestBound()
					: Double.NaN;
			return status == MPSolver.ResultStatus.OPTIMAL ? Solution.optimal(values, bound)
					: Solution.feasible(values, bound);
		case INFEASIBLE, UNBOUNDED:
			// OR-Tools also says INFEASIBLE for SCIP's "infeasible or unbounded".
			return Solution.unbounded();
		default:
			// An interrupt before the first solution comes back as ABNORMAL.
			if (status == MPSolver.ResultStatus.NOT_SOLVED || Thread.currentThread().isInterrupted()) {
				return bestSoFar();
			}
			throw new SolverException(Messages.text("status.unusable", status));
		}
	}
}
