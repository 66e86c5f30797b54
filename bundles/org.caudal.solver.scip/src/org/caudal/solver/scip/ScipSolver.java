package org.caudal.solver.scip;

import java.util.Optional;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Solver;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;

/** SCIP, through OR-Tools. */
public final class ScipSolver implements Solver {
	@Override
	public Optional<String> whyUnavailable() {
		try {
			ScipLibrary.load();
			return Optional.empty();
		} catch (SolverException e) {
			return Optional.of(e.getMessage());
		}
	}

	@Override
	public Solution solve(Program program, SolveOptions options, SolveMonitor monitor) throws SolverException {
		ScipLibrary.load();
		Deadline deadline = new Deadline(options.timeLimitSeconds());
		return new ScipSearch(program, options.gap(), deadline).await(deadline, monitor);
	}
}
