package org.caudal.optimization;

/** A solver's immutable answer. The objective is not part of it: {@link Program#objectiveAt} gives that. */
public final class Solution {
	private final Status status;
	private final double[] values;
	private final double bound;

	private Solution(Status status, double[] values, double bound) {
		this.status = status;
		this.values = values.clone();
		this.bound = bound;
	}

	/** Values that the bound proves to be within the gap. */
	public static Solution optimal(double[] values, double bound) {
		return new Solution(Status.OPTIMAL, values, bound);
	}

	/** The best values found before stopping. The bound is NaN if none is known. */
	public static Solution feasible(double[] values, double bound) {
		return new Solution(Status.FEASIBLE, values, bound);
	}

	/** Stopped with no values. The bound is NaN if none is known. */
	public static Solution stopped(double bound) {
		return new Solution(Status.STOPPED, new double[0], bound);
	}

	/** Proof that there is no solution. */
	public static Solution infeasible() {
		return new Solution(Status.INFEASIBLE, new double[0], Double.NaN);
	}

	/**
	 * Proof that there is no best solution: the objective has no limit if there is any solution at all. Solvers often
	 * cannot tell that from infeasibility, so Caudal finds out, by solving again with no objective.
	 */
	public static Solution unbounded() {
		return new Solution(Status.UNBOUNDED, new double[0], Double.NaN);
	}

	/** How the solve ended. */
	public Status status() {
		return status;
	}

	/** A copy of the values, by variable index; empty unless the status {@link Status#hasValues() has values}. */
	public double[] values() {
		return values.clone();
	}

	/** The value of one variable. */
	public double value(Variable variable) {
		return values[variable.index()];
	}

	/** An objective value, constant included, that no solution can beat; NaN if none is known. */
	public double bound() {
		return Double.isFinite(bound) ? bound : Double.NaN;
	}
}
