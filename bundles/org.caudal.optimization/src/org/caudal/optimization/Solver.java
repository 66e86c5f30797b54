package org.caudal.optimization;

import java.util.Optional;

/**
 * Solves mixed-integer linear programs. Contribute one through {@code org.caudal.optimization.solvers}.
 * <p>
 * {@link #solve} gets programs that Caudal has prepared: the objective is minimised and scaled to a moderate size;
 * there is at least one variable and one row; no row is empty or free; no bounds cross; and integer variables have
 * whole bounds. Every answer is checked against the program. One instance may be asked for several solves at once.
 */
public interface Solver {
	/** Why the solver cannot run on this machine, as a sentence for the user; empty if it can. */
	default Optional<String> whyUnavailable() {
		return Optional.empty();
	}

	/**
	 * Solves a program. When time runs out or the monitor is cancelled, returns promptly with what is known.
	 *
	 * @throws SolverException if the solver fails. A failure must never be returned as infeasibility.
	 */
	Solution solve(Program program, SolveOptions options, SolveMonitor monitor) throws SolverException;

	/**
	 * Whether {@link #solve} ends at a {@link SolveOptions#nodeLimit() node limit}, with what is known. Caudal then
	 * improves a first solution by solving many small parts of the program, which is what large studies need.
	 */
	default boolean limitsNodes() {
		return false;
	}

	/**
	 * Keeps a linear program for many solves; empty if this solver cannot. Caudal then uses {@link #solve} on the
	 * program and on its dual each time, which gives the same optima, slowly.
	 * <p>
	 * The program has at least one variable and none that is integer. It is not otherwise prepared: it may be
	 * maximised, and have no rows, or empty or free ones. The caller closes what it gets.
	 */
	default Optional<LoadedProgram> load(Program linear) throws SolverException {
		return Optional.empty();
	}
}
