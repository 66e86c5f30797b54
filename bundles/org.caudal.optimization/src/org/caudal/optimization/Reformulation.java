package org.caudal.optimization;

import java.util.concurrent.CancellationException;

/**
 * Turns a chance constraint into linear rows. Contribute one through {@code org.caudal.optimization.reformulations}.
 * One instance may serve several solves at once.
 */
public interface Reformulation {
	/**
	 * Adds variables and rows that stand for the constraint. Long work asks the context whether it is cancelled, and
	 * then throws {@link CancellationException}.
	 *
	 * @throws ReformulationException if the method does not suit this constraint
	 */
	void reformulate(ChanceConstraint constraint, ProgramBuilder program, ReformulationContext context)
			throws ReformulationException;
}
