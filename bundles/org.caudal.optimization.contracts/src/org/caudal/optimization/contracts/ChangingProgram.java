package org.caudal.optimization.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;

/**
 * A loaded program under random changes, beside a copy of what it should be. It always has an optimum: every variable
 * has bounds, and every limit lets one hidden point through. An answer is tested by the conditions of optimality, which
 * need no second solver. Small whole numbers make ties and kinks common.
 */
final class ChangingProgram implements AutoCloseable {
	private static final int VARIABLES = 7;
	private static final double TOLERANCE = 1e-6;

	private final int seed;
	private final Random random;
	private final Sense sense;
	private final double[] hidden;
	private final double[] costs;
	private final List<Variable> variables = new ArrayList<>();
	private final List<Row> rows = new ArrayList<>();
	private final LoadedProgram loaded;

	ChangingProgram(CheckedSolver solver, int seed) throws SolverException {
		this.seed = seed;
		random = new Random(seed * 7919L);
		sense = Sense.values()[seed % 2];
		hidden = random.ints(VARIABLES, -5, 6).asDoubleStream().toArray();
		costs = random.ints(VARIABLES, -9, 10).asDoubleStream().toArray();
		ProgramBuilder builder = new ProgramBuilder();
		Sum objective = new Sum();
		for (int j = 0; j < VARIABLES; j++) {
			variables.add(builder.continuous("x", -9, 9));
			objective.plus(costs[j], variables.get(j));
		}
		while (rows.size() < VARIABLES / 2) {
			rows.add(newRow());
		}
		loaded = solver.load(builder.build(sense, objective).withRows(rows));
	}

	void changeAndCheck(int times) throws SolverException {
		for (int time = 0; time < times; time++) {
			change();
			change();
			check();
		}
	}

	private void change() throws SolverException {
		int j = random.nextInt(VARIABLES);
		int i = random.nextInt(rows.size());
		switch (random.nextInt(rows.size() > 1 ? 5 : 4)) {
		case 0 -> {
			Variable changed = variables.get(j).between(hidden[j] - random.nextInt(4), hidden[j] + random.nextInt(4));
			variables.set(j, changed);
			loaded.setBounds(new int[] { j }, new double[] { changed.lower() }, new double[] { changed.upper() });
		}
		case 1 -> {
			costs[j] = random.nextInt(-9, 10);
			loaded.setObjective(new int[] { j }, new double[] { costs[j] });
		}
		case 2 -> {
			Row changed = around(rows.get(i).terms());
			rows.set(i, changed);
			loaded.setLimits(new int[] { i }, new double[] { changed.lower() }, new double[] { changed.upper() });
		}
		case 3 -> {
			List<Row> added = List.of(newRow(), newRow());
			rows.addAll(added);
			loaded.addRows(added);
		}
		default -> {
			rows.remove(i);
			loaded.removeRows(new int[] { i });
		}
		}
	}

	private Row newRow() {
		Sum sum = new Sum();
		random.ints(4, 0, VARIABLES).forEach(j -> sum.plus(random.nextInt(-4, 5), variables.get(j)));
		return around(sum.terms());
	}

	private Row around(Terms terms) {
		return new Row("row", terms, terms.valueAt(hidden) - room(), terms.valueAt(hidden) + room());
	}

	private double room() {
		return random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : 3 * random.nextInt(4);
	}

	private void check() throws SolverException {
		assertEquals(Status.OPTIMAL, loaded.solve(SolveMonitor.NONE), "seed " + seed);
		double[] values = new double[VARIABLES];
		double[] reducedCosts = new double[VARIABLES];
		double[] duals = new double[rows.size()];
		loaded.readValues(values);
		loaded.readReducedCosts(reducedCosts);
		loaded.readDuals(duals);
		double objective = 0;
		for (Variable variable : variables) {
			int j = variable.index();
			double charged = reducedCosts[j];
			for (int i = 0; i < duals.length; i++) {
				charged += duals[i] * rows.get(i).terms().dense(VARIABLES)[j];
			}
			assertEquals(costs[j], charged, TOLERANCE, "The duals must make up each cost, with seed " + seed);
			checkLimits(values[j], variable.lower(), variable.upper(), reducedCosts[j]);
			objective += costs[j] * values[j];
		}
		for (int i = 0; i < duals.length; i++) {
			checkLimits(rows.get(i).terms().valueAt(values), rows.get(i).lower(), rows.get(i).upper(), duals[i]);
		}
		assertEquals(objective, loaded.objective(), TOLERANCE, "seed " + seed);
	}

	private void checkLimits(double value, double lower, double upper, double rate) {
		assertTrue(value >= lower - TOLERANCE && value <= upper + TOLERANCE, "A limit is broken, with seed " + seed);
		if (Math.abs(rate) > TOLERANCE) {
			assertEquals(sense.sign() * rate > 0 ? lower : upper, value, TOLERANCE,
					"Only the limit that binds may have a price, with seed " + seed);
		}
	}

	@Override
	public void close() {
		loaded.close();
	}
}
