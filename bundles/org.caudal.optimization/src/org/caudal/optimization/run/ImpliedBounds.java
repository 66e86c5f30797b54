package org.caudal.optimization.run;

import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/** Bounds on each variable that follow from the rows, taken one at a time. Every solution lies within them. */
public final class ImpliedBounds {
	private static final int PASSES = 4;
	/** Keeps rounding from cutting off a solution. */
	private static final double SAFETY = 1e-9;

	private static final double CLEAR = 1e-4;

	private final double[] lower;
	private final double[] upper;

	/** Works them out, in time linear in the size of the program. */
	public ImpliedBounds(Program program) {
		lower = program.variables().stream().mapToDouble(Variable::lower).toArray();
		upper = program.variables().stream().mapToDouble(Variable::upper).toArray();
		for (int pass = 0; pass < PASSES; pass++) {
			for (Row row : program.rows()) {
				tighten(row.terms(), 1, row.upper());
				tighten(row.terms(), -1, -row.lower());
			}
		}
	}

	/** Whether some variable's bounds cross by more than a solver would overlook, so that there is no solution. */
	public boolean areContradictory() {
		return IntStream.range(0, lower.length)
				.anyMatch(j -> lower[j] > upper[j] + CLEAR * Math.max(1, Math.abs(upper[j])));
	}

	/** A value that a linear function cannot exceed. */
	public double greatest(Terms terms) {
		return -IntStream.range(0, terms.size()).mapToDouble(term -> least(terms, -1, term)).sum();
	}

	/** A value that a linear function cannot fall below. */
	public double least(Terms terms) {
		return IntStream.range(0, terms.size()).mapToDouble(term -> least(terms, 1, term)).sum();
	}

	/** Uses {@code sign × terms ≤ limit}. */
	private void tighten(Terms terms, int sign, double limit) {
		double room = limit;
		double size = Math.abs(limit);
		int unbounded = -1;
		for (int term = 0; term < terms.size() && Double.isFinite(room); term++) {
			double least = least(terms, sign, term);
			if (Double.isInfinite(least) && unbounded < 0) {
				unbounded = term;
			} else {
				room -= least;
				size += Math.abs(least);
			}
		}
		for (int term = 0; term < terms.size() && Double.isFinite(room); term++) {
			if (unbounded < 0 || unbounded == term) {
				double coefficient = sign * terms.coefficient(term);
				double edge = (room + SAFETY * size + (unbounded < 0 ? least(terms, sign, term) : 0)) / coefficient;
				int j = terms.variable(term);
				if (coefficient > 0) {
					upper[j] = Math.min(upper[j], edge);
				} else {
					lower[j] = Math.max(lower[j], edge);
				}
			}
		}
	}

	private double least(Terms terms, int sign, int term) {
		double coefficient = sign * terms.coefficient(term);
		return coefficient * (coefficient > 0 ? lower : upper)[terms.variable(term)];
	}
}
