package org.caudal.optimization.search;

import java.util.Arrays;

import org.caudal.optimization.Variable;

/**
 * Whose each variable is, and of which period. A search uses that to take a program apart, and never to decide what is
 * feasible, so a wrong or missing place can only cost time.
 */
public final class VariablePlaces {
	/** The owner of a variable that is shared, or the period of one that spans the horizon. */
	public static final int NONE = -1;
	/** Places no variable. */
	public static final VariablePlaces UNKNOWN = new Builder().build();

	private final int[] owners;
	private final int[] periods;
	private final int ownerCount;
	private final int periodCount;

	/** Collects places while a program is written. */
	public static final class Builder {
		private int[] owners = {};
		private int[] periods = {};

		/** Gives the variables from one index up to another to an owner, counted from 0. */
		public void own(int from, int to, int owner) {
			owners = grown(owners, to);
			Arrays.fill(owners, from, to, owner);
		}

		/** Puts a variable in a period, counted from 0. */
		public void date(Variable variable, int period) {
			periods = grown(periods, variable.index() + 1);
			periods[variable.index()] = period;
		}

		/** The places so far. */
		public VariablePlaces build() {
			return new VariablePlaces(owners.clone(), periods.clone());
		}

		private static int[] grown(int[] values, int size) {
			if (size <= values.length) {
				return values;
			}
			int[] longer = Arrays.copyOf(values, 2 * size);
			Arrays.fill(longer, values.length, longer.length, NONE);
			return longer;
		}
	}

	private VariablePlaces(int[] owners, int[] periods) {
		this.owners = owners;
		this.periods = periods;
		ownerCount = Arrays.stream(owners).max().orElse(NONE) + 1;
		periodCount = Arrays.stream(periods).max().orElse(NONE) + 1;
	}

	int owner(int variable) {
		return variable < owners.length ? owners[variable] : NONE;
	}

	int period(int variable) {
		return variable < periods.length ? periods[variable] : NONE;
	}

	/** Whether a variable has both an owner and a period. */
	boolean has(int variable) {
		return owner(variable) != NONE && period(variable) != NONE;
	}

	int ownerCount() {
		return ownerCount;
	}

	int periodCount() {
		return periodCount;
	}
}
