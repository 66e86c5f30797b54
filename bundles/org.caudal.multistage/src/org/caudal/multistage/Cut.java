package org.caudal.multistage;

import java.util.List;

import org.caudal.optimization.Row;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;

/**
 * A plane that lies nowhere above the expected cost of the later stages, as a function of what is handed on to them.
 * Its arrays are shared, and not to be changed.
 *
 * @param intercept its height at 0
 * @param slopes its slope along each amount
 * @param point a place at which it was the highest cut
 */
public record Cut(double intercept, double[] slopes, double[] point) {
	private static final double LARGEST_LIMIT = 1e5;

	/** Its height at a place. */
	public double at(double[] amounts) {
		double height = intercept;
		for (int j = 0; j < slopes.length; j++) {
			height += slopes[j] * amounts[j];
		}
		return height;
	}

	/** The row that keeps a variable above it, which counts cost in some unit. */
	Row row(int[] outgoing, Variable future, List<Variable> variables, double unit) {
		Sum sum = Sum.of(future);
		for (int j = 0; j < slopes.length; j++) {
			sum.minus(slopes[j] / unit, variables.get(outgoing[j]));
		}
		// Solvers hold rows to an absolute tolerance, which a cut that has penalties in it is too large to meet.
		double scale = Math.scalb(1.0, -Math.getExponent(Math.max(1, Math.abs(intercept / unit) / LARGEST_LIMIT)));
		return new Row("cut", sum.terms().times(scale), scale * intercept / unit, Double.POSITIVE_INFINITY);
	}
}
