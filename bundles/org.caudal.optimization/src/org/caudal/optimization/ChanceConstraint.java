package org.caudal.optimization;

import java.util.List;

/** The joint constraint {@code P(a_j·x ≥ ξ_j for all j) ≥ α}, where ξ follows weighted scenarios. Immutable. */
public final class ChanceConstraint {
	private final List<Component> components;
	private final Scenarios scenarios;
	private final double level;

	/**
	 * One inequality of the constraint.
	 *
	 * @param name a label for people
	 * @param supply the left side, {@code a_j·x}
	 */
	public record Component(String name, Terms supply) {
	}

	/** Takes one component for each of the scenarios' components, and a level α above 0 and at most 1. */
	public ChanceConstraint(List<Component> components, Scenarios scenarios, double level) {
		if (components.size() != scenarios.dimension() || !(level > 0 && level <= 1)) {
			throw new IllegalArgumentException("The components must match the scenarios, and 0 < level ≤ 1");
		}
		this.components = List.copyOf(components);
		this.scenarios = scenarios;
		this.level = level;
	}

	/** The inequalities that must hold together. */
	public List<Component> components() {
		return components;
	}

	/** The outcomes of the right sides. */
	public Scenarios scenarios() {
		return scenarios;
	}

	/** The probability α with which they must hold. */
	public double level() {
		return level;
	}

	/** The greatest weight of scenarios that may be missed: 1 - α, with {@link Scenarios#TOLERANCE}. */
	public double allowedRisk() {
		return 1 - level + Scenarios.TOLERANCE;
	}

	/** A new sum that starts as a component's left side. */
	public Sum supply(int component) {
		return new Sum().plus(components.get(component).supply());
	}
}
