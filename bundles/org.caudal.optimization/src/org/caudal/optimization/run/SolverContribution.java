package org.caudal.optimization.run;

import java.util.Optional;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Solver;
import org.caudal.optimization.SolverException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** A solver, as its plug-in declares it. */
public final class SolverContribution extends Contribution<Solver> {
	SolverContribution(IConfigurationElement element) {
		super(element, Solver.class);
	}

	/** Whether it tells of better solutions and bounds while it runs. */
	public boolean reportsProgress() {
		return Boolean.parseBoolean(attribute("reportsProgress"));
	}

	/** Whether it returns its best solution when it is cancelled. */
	public boolean keepsBestOnCancel() {
		return Boolean.parseBoolean(attribute("keepsBestOnCancel"));
	}

	/** The solver, behind the scaling and the checks that every solver gets. */
	public CheckedSolver solver() {
		return new CheckedSolver(name(), new Solver() {
			@Override
			public Solution solve(Program program, SolveOptions options, SolveMonitor monitor) throws SolverException {
				return plugIn().solve(program, options, monitor);
			}

			@Override
			public boolean limitsNodes() {
				try {
					return plugIn().limitsNodes();
				} catch (SolverException e) {
					// The solve that follows says why it cannot be loaded.
					return false;
				}
			}

			@Override
			public Optional<LoadedProgram> load(Program linear) throws SolverException {
				return plugIn().load(linear);
			}
		});
	}

	private Solver plugIn() throws SolverException {
		try {
			return instance();
		} catch (CoreException e) {
			throw new SolverException(e.getMessage(), e);
		}
	}

	@Override
	Optional<String> probe(Solver loaded) {
		return loaded.whyUnavailable();
	}
}
