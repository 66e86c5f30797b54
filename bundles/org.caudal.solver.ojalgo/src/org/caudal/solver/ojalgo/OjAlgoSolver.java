package org.caudal.solver.ojalgo;

import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Solver;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;

/** A solver in pure Java, which runs wherever Caudal does. */
public final class OjAlgoSolver implements Solver {
	static {
		// Otherwise ojAlgo prints a notice about the hardware on standard output, which is for results.
		System.setProperty("shut.up.ojAlgo", "true");
	}

	@Override
	public Solution solve(Program program, SolveOptions options, SolveMonitor monitor) throws SolverException {
		return new BranchAndBound(program, options, monitor).await(new Deadline(options.timeLimitSeconds()), monitor);
	}
}
