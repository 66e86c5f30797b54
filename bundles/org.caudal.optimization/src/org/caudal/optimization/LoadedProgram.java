package org.caudal.optimization;

import java.util.List;

/**
 * A linear program that stays in a solver, to be changed a little and solved again many times. Get one from
 * {@link Solver#load}. Each solve should begin where the last one ended.
 * <p>
 * Variables and rows are known by their indices. An array of indices may be in any order, and has none twice; the
 * arrays that go with it are as long. Bounds and limits may be infinite, or cross. No array is kept.
 * <p>
 * The answer may be read after an {@link Status#OPTIMAL optimal} solve, until the next change. It is read into the
 * start of the caller's array, so that a solve need allocate nothing.
 * <p>
 * One thread uses it at a time, though not always the same one. Several may be solved at once.
 */
public interface LoadedProgram extends AutoCloseable {
	/** Gives some variables other bounds. */
	void setBounds(int[] variables, double[] lower, double[] upper) throws SolverException;

	/** Gives some variables other coefficients in the objective. */
	void setObjective(int[] variables, double[] coefficients) throws SolverException;

	/** Gives some rows other limits. */
	void setLimits(int[] rows, double[] lower, double[] upper) throws SolverException;

	/** Adds rows after the last. */
	void addRows(List<Row> rows) throws SolverException;

	/** Removes some rows. The others keep their order, and close up. */
	void removeRows(int[] rows) throws SolverException;

	/**
	 * Solves the program as it now is. Whatever the outcome, it can be changed and solved again.
	 *
	 * @return optimal, infeasible or unbounded, each of them proven; or stopped, if the monitor was cancelled
	 * @throws SolverException if the solver fails, even from scratch
	 */
	Status solve(SolveMonitor monitor) throws SolverException;

	/** The optimum, with the objective's constant. */
	double objective();

	/** Reads the value of each variable. */
	void readValues(double[] byVariable);

	/**
	 * Reads the dual of each row: how much the {@link #objective()} rises for each unit that the row's limits rise,
	 * whether it is minimised or maximised. At a kink, it is any rate between those of the two sides.
	 */
	void readDuals(double[] byRow);

	/**
	 * Reads the reduced cost of each variable: how much the {@link #objective()} rises for each unit that its bounds
	 * rise. That is its coefficient in the objective, less its coefficient in each row times the row's dual.
	 */
	void readReducedCosts(double[] byVariable);

	/** Frees what the solver holds. */
	@Override
	void close();
}
