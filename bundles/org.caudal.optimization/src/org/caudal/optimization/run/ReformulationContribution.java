package org.caudal.optimization.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;

import org.caudal.messages.Messages;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Reformulation;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** A reformulation, as its plug-in declares it. */
public final class ReformulationContribution extends Contribution<Reformulation> {
	ReformulationContribution(IConfigurationElement element) {
		super(element, Reformulation.class);
	}

	/** Whether its rows admit exactly the solutions that meet the constraint on the scenarios. */
	public boolean isExact() {
		return Boolean.parseBoolean(attribute("exact"));
	}

	/**
	 * Adds the rows that stand for a constraint.
	 *
	 * @throws ReformulationException if the method declines the constraint
	 * @throws SolverException if the plug-in is at fault
	 */
	public Reformulated apply(ChanceConstraint constraint, ProgramBuilder program, String distribution,
			SolveMonitor monitor)
			throws ReformulationException, SolverException {
		Reformulated outcome = new Reformulated(constraint, distribution, monitor);
		try {
			instance().reformulate(constraint, program, outcome);
			return outcome;
		} catch (CancellationException e) {
			throw e;
		} catch (CoreException | RuntimeException | LinkageError e) {
			throw new SolverException(Messages.text("method.failed", id(), bundle(), e), e);
		}
	}

	@Override
	Optional<String> probe(Reformulation loaded) {
		return Optional.empty();
	}
}
