package org.caudal.optimization;

/**
 * The constraint {@code lower ≤ terms ≤ upper}.
 *
 * @param name a label for people; it need not be unique
 * @param terms the linear function
 * @param lower its least value, or negative infinity
 * @param upper its greatest value, or positive infinity
 */
public record Row(String name, Terms terms, double lower, double upper) {
	/** Rejects limits that are not numbers. */
	public Row {
		if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
			throw new IllegalArgumentException("Bad limits on " + name + ": " + lower + ", " + upper);
		}
	}
}
