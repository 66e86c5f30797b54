package org.caudal.optimization.search;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/** Programs in which most integer variables are fixed, to find a good solution near a fractional one. */
final class Neighbourhood {
	private static final double WHOLE = 1e-6;
	/** A longer row ties its variables too loosely to make them neighbours. */
	private static final int LONGEST_TIE = 40;

	private final Program program;
	/** Short rows of integer variables alone, such as those between a plant's states in successive periods. */
	private final List<Terms> ties;

	Neighbourhood(Program program) {
		this.program = program;
		ties = program.rows().stream().map(Row::terms).filter(terms -> terms.size() <= LONGEST_TIE && IntStream
				.range(0, terms.size()).allMatch(term -> program.variables().get(terms.variable(term)).integer()))
				.toList();
	}

	/** The integer variables that are fractional in some values. */
	BitSet fractional(double[] values) {
		return where(variable -> Math.abs(values[variable.index()] - Math.rint(values[variable.index()])) > WHOLE);
	}

	/** The integer variables that pass a test. */
	BitSet where(Predicate<Variable> test) {
		BitSet found = new BitSet();
		program.variables().stream().filter(Variable::integer).filter(test)
				.forEach(variable -> found.set(variable.index()));
		return found;
	}

	/** Some variables, with all those that are within some ties of them. */
	BitSet widened(BitSet start, int steps) {
		BitSet reached = (BitSet) start.clone();
		for (int step = 0; step < steps; step++) {
			BitSet before = (BitSet) reached.clone();
			ties.stream().filter(terms -> IntStream.range(0, terms.size()).map(terms::variable).anyMatch(before::get))
					.forEach(terms -> IntStream.range(0, terms.size()).map(terms::variable).forEach(reached::set));
		}
		return reached;
	}

	/** The program with every integer variable but some fixed at its nearest whole value. */
	Program fixedBut(BitSet free, double[] values) {
		return program.withVariables(variable -> variable.integer() && !free.get(variable.index())
				? variable.between(Math.rint(values[variable.index()]), Math.rint(values[variable.index()])).relaxed()
				: variable);
	}
}
