package org.caudal.solver.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.optimization.Program;
import org.caudal.optimization.Row;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Terms;
import org.caudal.optimization.run.Feasibility;
import org.caudal.optimization.run.ImpliedBounds;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The linear relaxation of a program on ojAlgo's dual simplex, restarted from the last basis where it can be. A pivot
 * costs the square of the number of rows, so where there are very many, an inequality is handed over only once a
 * solution has broken it. That takes a fresh start each time, which does not pay for fewer.
 */
final class Relaxation {
	private static final double TOLERANCE = 1e-7;
	/** Up to this many entries, a dense tableau is faster than ojAlgo's sparse factors. */
	private static final double LARGEST_TABLEAU = 5e6;

	private static final int MANY_ROWS_PER_VARIABLE = 2;

	private final Program program;
	private final List<Row> rows = new ArrayList<>();
	private final List<Row> withheld = new ArrayList<>();
	private final double[] costs;
	private LinearSolver simplex;
	private Box loaded;

	Relaxation(Program program) {
		this.program = program;
		boolean few = program.rows().size() <= MANY_ROWS_PER_VARIABLE * program.variables().size();
		program.rows().forEach(
				row -> (few || row.lower() == row.upper() || rows.isEmpty() ? rows : withheld).add(scaled(row)));
		costs = program.objective().dense(program.variables().size());
	}

	/** An optimal, infeasible, unbounded or stopped answer. Anything else is a failure. */
	Solution solve(Box box) throws SolverException {
		if (new ImpliedBounds(program.withVariables(
				variable -> variable.between(box.lower()[variable.index()], box.upper()[variable.index()])))
				.areContradictory()) {
			return Solution.infeasible();
		}
		while (true) {
			Solution solution = solveWithPresentRows(box);
			double[] values = solution.values();
			List<Row> broken = withheld.stream()
					.filter(row -> solution.status() == Status.UNBOUNDED
							|| solution.status() == Status.OPTIMAL && !Feasibility.holds(row, values, TOLERANCE / 100))
					.toList();
			if (broken.isEmpty()) {
				return solution;
			}
			rows.addAll(broken);
			withheld.removeAll(new HashSet<>(broken));
			simplex = null;
		}
	}

	private Solution solveWithPresentRows(Box box) throws SolverException {
		Optional<Solution> answer = Optional.empty();
		if (simplex != null) {
			for (int j = 0; j < costs.length; j++) {
				if (box.lower()[j] != loaded.lower()[j] || box.upper()[j] != loaded.upper()[j]) {
					simplex.updateRange(j, box.lower()[j], box.upper()[j]);
				}
			}
			// Errors build up over restarts, so only a fresh start may declare that there is no solution.
			loaded = box.copy();
			answer = attempt(simplex, box).filter(solution -> solution.status() != Status.INFEASIBLE);
		}
		boolean large = (double) rows.size() * (rows.size() + costs.length) > LARGEST_TABLEAU;
		for (boolean sparse : new boolean[] { large, !large }) {
			if (answer.isEmpty()) {
				LinearSolver fresh = build(box, sparse);
				answer = attempt(fresh, box);
				if (answer.filter(solution -> solution.status() == Status.OPTIMAL).isPresent()) {
					simplex = fresh;
					loaded = box.copy();
				}
			}
		}
		return answer.orElseThrow(() -> new SolverException(Messages.text("simplex.failed")));
	}

	private Optional<Solution> attempt(LinearSolver solver, Box box) {
		Optimisation.Result result = solver.solve();
		if (Thread.currentThread().isInterrupted()) {
			return Optional.of(Solution.stopped(Double.NaN));
		}
		if (result.getState().isOptimal()) {
			double[] values = new double[costs.length];
			Arrays.setAll(values, j -> Math.max(box.lower()[j], Math.min(box.upper()[j], result.doubleValue(j))));
			return rows.stream().anyMatch(row -> !Feasibility.holds(row, values, TOLERANCE)) ? Optional.empty()
					: Optional.of(Solution.optimal(values, program.objectiveAt(values)));
		}
		return switch (result.getState()) {
		case INFEASIBLE -> Optional.of(Solution.infeasible());
		case UNBOUNDED -> Optional.of(Solution.unbounded());
		default -> Optional.empty();
		};
	}

	private LinearSolver build(Box box, boolean sparse) {
		LinearSolver.Builder builder = LinearSolver.newBuilder(costs).lower(box.lower()).upper(box.upper());
		for (Row row : rows) {
			if (row.lower() == row.upper()) {
				builder.equality(row.upper(), row.terms().dense(costs.length));
				continue;
			}
			if (Double.isFinite(row.upper())) {
				builder.inequality(row.upper(), row.terms().dense(costs.length));
			}
			if (Double.isFinite(row.lower())) {
				builder.inequality(-row.lower(), row.terms().times(-1).dense(costs.length));
			}
		}
		Optimisation.Options options = new Optimisation.Options();
		options.sparse = sparse;
		options.linear().dual();
		return builder.build(options);
	}

	/** The simplex does no scaling of its own. */
	private static Row scaled(Row row) {
		Terms terms = row.terms();
		DoubleSummaryStatistics sizes = IntStream.range(0, terms.size()).mapToDouble(terms::coefficient).map(Math::abs)
				.summaryStatistics();
		double factor = Math.scalb(1.0, -Math.getExponent(Math.sqrt(sizes.getMin() * sizes.getMax())));
		return new Row(row.name(), terms.times(factor), row.lower() * factor, row.upper() * factor);
	}
}
