package org.caudal.optimization;

/**
 * A column of a {@link Program}. Get one from {@link ProgramBuilder}.
 *
 * @param index its position among the program's variables, and in a solution's values
 * @param name a label for people; it need not be unique
 * @param lower its lower bound, or negative infinity
 * @param upper its upper bound, or positive infinity
 * @param integer whether it must take a whole value
 */
public record Variable(int index, String name, double lower, double upper, boolean integer) {
	/** Rejects bounds that are not numbers. Crossed bounds are allowed: they make the program infeasible. */
	public Variable {
		if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
			throw new IllegalArgumentException("Bad bounds on " + name + ": " + lower + ", " + upper);
		}
	}

	/** The same variable between other bounds. */
	public Variable between(double newLower, double newUpper) {
		return new Variable(index, name, newLower, newUpper, integer);
	}

	/** The same variable, free to take fractional values. */
	public Variable relaxed() {
		return new Variable(index, name, lower, upper, false);
	}
}
