package org.caudal.optimization.run;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Terms;
import org.caudal.optimization.Variable;

/**
 * How a linear program's optimum changes as the limits of a row begin to move.
 * <p>
 * A solver's duals would not do: at a kink they give any rate between the two sides, and not every solver has them. So
 * this searches the set of all optimal duals, which is itself a linear program, for the rate on the side asked for.
 */
public final class ShadowPrices {
	private static final double ACTIVE = 1e-7;
	private static final double SAME = 1e-7;
	/** Times the largest cost, it stands in for no limit while all the rates are sought together. */
	private static final double FAR = 1e4;

	private final CheckedSolver solver;
	private final Deadline deadline;
	private final SolveMonitor monitor;

	/**
	 * A move of both limits of a row.
	 *
	 * @param row the row's index
	 * @param amount how far they move for each unit of the rate
	 */
	public record Shift(int row, double amount) {
	}

	/** Rates that are not settled by the deadline are left unknown. */
	public ShadowPrices(CheckedSolver solver, Deadline deadline, SolveMonitor monitor) {
		this.solver = solver;
		this.deadline = deadline;
		this.monitor = monitor::isCancelled;
	}

	/** The change in the objective for each shift, taken alone; NaN where it is unknown, or leaves no solution. */
	public double[] of(Program linear, List<List<Shift>> shifts) throws SolverException {
		double[] rates = new double[shifts.size()];
		Arrays.fill(rates, Double.NaN);
		Solution optimum = solve(linear);
		if (optimum.status() != Status.OPTIMAL) {
			return rates;
		}
		double factor = PreparedProgram.costFactor(linear);
		double[] costs = linear.objective().times(factor).dense(linear.variables().size());
		ProgramBuilder builder = new ProgramBuilder();
		Variable[] duals = addOptimalDuals(linear, optimum.values(), costs, builder);
		Program face = builder.build(Sense.MAXIMIZE, new Sum());
		double[] sizes = shifts.stream()
				.mapToDouble(move -> move.stream().mapToDouble(shift -> Math.abs(shift.amount)).max().orElse(1))
				.toArray();
		List<Terms> goals = IntStream.range(0, sizes.length).mapToObj(i -> {
			Sum goal = new Sum();
			shifts.get(i).stream().filter(shift -> duals[shift.row] != null)
					.forEach(shift -> goal.plus(shift.amount / sizes[i], duals[shift.row]));
			return goal.terms();
		}).toList();
		double far = FAR * Math.max(1, Arrays.stream(costs).map(Math::abs).max().orElse(0));
		double[] greatest = greatest(face, goals, far);
		Arrays.setAll(rates, i -> greatest[i] * sizes[i] / factor + 0.0);
		return rates;
	}

	/** Most duals are unique, which shows in their being the same at both ends of a random direction. */
	private double[] greatest(Program face, List<Terms> goals, double far) throws SolverException {
		Random random = new Random(0);
		Sum direction = new Sum();
		goals.forEach(goal -> direction.plus(goal.times(1 + random.nextDouble())));
		Program boxed = face
				.withVariables(dual -> dual.between(Math.max(-far, dual.lower()), Math.min(far, dual.upper())));
		double[] high = valuesOf(goals, solve(boxed.withObjective(Sense.MAXIMIZE, direction.terms(), 0)));
		double[] low = valuesOf(goals, solve(boxed.withObjective(Sense.MINIMIZE, direction.terms(), 0)));
		for (int i = 0; i < high.length; i++) {
			if (Math.abs(high[i] - low[i]) > SAME * Math.max(1, Math.abs(high[i]))
					|| Double.isNaN(low[i]) && !Double.isNaN(high[i])) {
				high[i] = valuesOf(goals.subList(i, i + 1),
						solve(face.withObjective(Sense.MAXIMIZE, goals.get(i), 0)))[0];
			}
		}
		return high;
	}

	/** Complementary slackness: only the rows and bounds that the optimum touches may have a price. */
	private static Variable[] addOptimalDuals(Program linear, double[] optimum, double[] costs, ProgramBuilder face) {
		double none = Double.POSITIVE_INFINITY;
		Sum[] charged = Stream.generate(Sum::new).limit(costs.length).toArray(Sum[]::new);
		Variable[] duals = new Variable[linear.rows().size()];
		for (int i = 0; i < duals.length; i++) {
			Row row = linear.rows().get(i);
			Terms terms = row.terms();
			double value = terms.valueAt(optimum);
			boolean equality = row.lower() == row.upper();
			double low = equality || touches(value, row.upper()) ? -none : 0;
			double high = equality || touches(value, row.lower()) ? none : 0;
			if (low < high) {
				duals[i] = face.continuous(row.name(), low, high);
				for (int term = 0; term < terms.size(); term++) {
					charged[terms.variable(term)].plus(terms.coefficient(term), duals[i]);
				}
			}
		}
		for (Variable variable : linear.variables()) {
			int j = variable.index();
			face.between(variable.name(), charged[j], touches(optimum[j], variable.lower()) ? -none : costs[j],
					touches(optimum[j], variable.upper()) ? none : costs[j]);
		}
		return duals;
	}

	private static boolean touches(double value, double limit) {
		return Math.abs(value - limit) <= ACTIVE * Math.max(1, Math.abs(value));
	}

	private static double[] valuesOf(List<Terms> goals, Solution solution) {
		double[] values = solution.values();
		return goals.stream()
				.mapToDouble(goal -> solution.status() == Status.OPTIMAL ? goal.valueAt(values) : Double.NaN).toArray();
	}

	private Solution solve(Program program) throws SolverException {
		// Even preparing a program takes long, when it is done for each of thousands of rates.
		if (deadline.hasPassed() || monitor.isCancelled()) {
			return Solution.stopped(Double.NaN);
		}
		return solver.solve(program, SolveOptions.DEFAULT.withGap(0).withTimeLimit(deadline.remainingSeconds()),
				monitor);
	}
}
