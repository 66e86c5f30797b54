package org.caudal.multistage;

import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;

/**
 * The programs of one family, with a variable after their own for the cost of the future. Only the few cuts that bind
 * are rows; each answer is tested against all the others. Costs are in the multistage program's scaled unit.
 */
interface LoadedStage extends AutoCloseable {
	/** Solves one outcome. The answer may be read if that was optimal. */
	Status solve(Outcome outcome, double[] incoming, SolveMonitor monitor) throws SolverException;

	/** The optimum, without the outcome's constant. */
	double objective();

	double value(int variable);

	double reducedCost(int variable);

	@Override
	void close();
}
