package org.caudal.planning.policy;

import java.util.Optional;

/**
 * What is known of a policy's own objective, and how.
 *
 * @param value the objective; empty if nothing is known
 * @param source how it is known
 */
record Verdict(Optional<Estimate> value, Source source) {
	/** Ways of knowing it. */
	enum Source {
		/** Every path was followed. */
		ENUMERATION,
		/** From the errors of the cuts along drawn paths. */
		ERRORS,
		/** From the totals of drawn paths, if any. */
		TOTALS
	}

	static Verdict of(Optional<Simulation> simulation) {
		return new Verdict(simulation.map(Simulation::objective),
				simulation.filter(Simulation::exact).isPresent() ? Source.ENUMERATION : Source.TOTALS);
	}

	boolean isWithin(double bound, double tolerance) {
		return value.filter(estimate -> estimate.furthestFrom(bound) <= tolerance).isPresent();
	}
}
