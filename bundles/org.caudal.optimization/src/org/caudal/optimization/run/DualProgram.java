package org.caudal.optimization.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/** The dual of a linear program: a price on each finite limit and bound, such that they make up each cost. */
final class DualProgram {
	private static final double SAME = 1e-6;

	private final ProgramBuilder builder = new ProgramBuilder();
	private final Sum worth = new Sum();
	/** Turns the primal objective into one that is minimised, and of a moderate size. */
	private final double factor;
	private final Terms costs;
	private final List<Terms> rowPrices = new ArrayList<>();
	private final Program program;

	DualProgram(Program primal) {
		factor = PreparedProgram.costFactor(primal);
		costs = primal.objective().times(factor);
		double[] dense = costs.dense(primal.variables().size());
		Sum[] charged = Stream.generate(Sum::new).limit(dense.length).toArray(Sum[]::new);
		for (Row row : primal.rows()) {
			Terms price = price(row.name(), row.lower(), row.upper());
			rowPrices.add(price);
			for (int term = 0; term < row.terms().size(); term++) {
				charged[row.terms().variable(term)].plus(price.times(row.terms().coefficient(term)));
			}
		}
		for (Variable variable : primal.variables()) {
			Terms price = price(variable.name(), variable.lower(), variable.upper());
			builder.exactly(variable.name(), charged[variable.index()].plus(price), dense[variable.index()]);
		}
		program = builder.build(Sense.MAXIMIZE, worth);
	}

	Program program() {
		return program;
	}

	/** Whether a solution of the dual is worth what one of the primal costs, so that both are optimal. */
	boolean proves(double[] prices, double[] primalValues) {
		double size = 1 + size(costs, primalValues) + size(program.objective(), prices);
		return Math.abs(program.objectiveAt(prices) - costs.valueAt(primalValues)) <= SAME * size;
	}

	/** The dual of each primal row, in terms of the primal's own objective. */
	double[] duals(double[] prices) {
		return rowPrices.stream().mapToDouble(price -> price.valueAt(prices) / factor + 0.0).toArray();
	}

	private Terms price(String name, double lower, double upper) {
		Sum price = new Sum();
		addSide(name, lower, 1, price);
		addSide(name, upper, -1, price);
		return price.terms();
	}

	private void addSide(String name, double limit, int sign, Sum price) {
		if (Double.isFinite(limit)) {
			Variable side = builder.continuous(name, 0, Double.POSITIVE_INFINITY);
			price.plus(sign, side);
			worth.plus(sign * limit, side);
		}
	}

	private static double size(Terms terms, double[] values) {
		return IntStream.range(0, terms.size())
				.mapToDouble(term -> Math.abs(terms.coefficient(term) * values[terms.variable(term)])).sum();
	}
}
