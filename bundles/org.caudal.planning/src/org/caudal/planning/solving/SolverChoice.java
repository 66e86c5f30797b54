package org.caudal.planning.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.caudal.messages.Messages;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.SolverContribution;
import org.caudal.planning.PlanningException;

/** Turns the setting {@code solver} into a solver that can run here. */
public final class SolverChoice {
	/** The setting that takes the fastest solver available. */
	public static final String AUTO = "auto";

	private SolverChoice() {
	}

	/** Takes {@link #AUTO} or the id of an installed solver, and reports any that had to be passed over. */
	public static SolverContribution resolve(String id, Consumer<String> notices) throws PlanningException {
		List<SolverContribution> candidates = id.equalsIgnoreCase(AUTO) ? Contributions.solvers()
				: Contributions.solver(id).stream().toList();
		List<String> refusals = new ArrayList<>();
		for (SolverContribution candidate : candidates) {
			Optional<String> reason = candidate.whyUnavailable();
			if (reason.isEmpty()) {
				refusals.forEach(
						refusal -> notices.accept(Messages.text("solver.fallback", refusal, candidate.name())));
				return candidate;
			}
			refusals.add(Messages.text("solver.unavailable", candidate.name(), reason.get()));
		}
		throw PlanningException.badInput(Messages.text("solver.none", String.join(" ", refusals)).strip());
	}
}
