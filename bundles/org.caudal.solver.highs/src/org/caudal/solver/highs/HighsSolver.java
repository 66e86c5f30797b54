package org.caudal.solver.highs;

import java.util.Optional;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Solver;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;

/** HiGHS, through its C interface. */
public final class HighsSolver implements Solver {
	@Override
	public Optional<String> whyUnavailable() {
		try {
			HighsLibrary.load();
			return Optional.empty();
		} catch (SolverException e) {
			return Optional.of(e.getMessage());
		}
	}

	@Override
	public Solution solve(Program program, SolveOptions options, SolveMonitor monitor) throws SolverException {
		Deadline deadline = new Deadline(options.timeLimitSeconds());
		return new HighsSearch(HighsLibrary.load(), program, options, monitor, deadline).await(deadline, monitor);
	}

	@Override
	public boolean limitsNodes() {
		return true;
	}

	@Override
	public Optional<LoadedProgram> load(Program linear) throws SolverException {
		return Optional.of(new WarmProgram(HighsLibrary.loadForManySolves(), linear));
	}
}
