package org.caudal.optimization.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Variable;
import org.caudal.optimization.chance.CutPoints;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Deadline;

/**
 * Finds a first solution under a chance constraint with no reformulation, by choosing the scenarios to cover. It starts
 * from the α-quantiles, which every solution reaches, and in each round takes on the scenarios that are missed least.
 * <p>
 * That pays where most components matter to so few scenarios that all of them may be given up. The relaxation of an
 * exact method then gives up a sliver of every scenario, and says little about which to keep.
 */
final class GreedyCover {
	/** Each round but the last takes on half of what is still to be covered. */
	private static final int ROUNDS = 6;
	/** With fewer components than this that can be given up whole, a solver needs no help. */
	private static final int MANY_COMPONENTS = 200;

	private final Program base;
	private final ChanceConstraint constraint;
	private final Scenarios scenarios;
	private final double[] floors;
	private final double[] levels;
	private final BitSet kept = new BitSet();
	private double bound = Double.NaN;

	private GreedyCover(Program base, ChanceConstraint constraint, double[] floors) {
		this.base = base;
		this.constraint = constraint;
		this.floors = floors;
		scenarios = constraint.scenarios();
		levels = CutPoints.of(constraint).stream().mapToDouble(cuts -> cuts.value(cuts.count() - 1)).toArray();
	}

	/** One for a constraint that calls for it. */
	static Optional<GreedyCover> ifWorthwhile(Program base, ChanceConstraint constraint) {
		Scenarios scenarios = constraint.scenarios();
		if (scenarios.dimension() < MANY_COMPONENTS) {
			return Optional.empty();
		}
		double[] floors = new double[scenarios.dimension()];
		int rare = 0;
		for (int j = 0; j < floors.length; j++) {
			double[] asked = scenarios.marginal(j);
			double floor = Arrays.stream(asked).min().orElseThrow();
			double weight = IntStream.range(0, asked.length).filter(k -> asked[k] > floor)
					.mapToDouble(scenarios::weight).sum();
			floors[j] = floor;
			rare += weight > 0 && weight <= constraint.allowedRisk() ? 1 : 0;
		}
		return rare < MANY_COMPONENTS ? Optional.empty() : Optional.of(new GreedyCover(base, constraint, floors));
	}

	/** A solution of the base program that meets the constraint, if one is found, and a bound for all that do. */
	Solution solve(CheckedSolver solver, VariablePlaces places, SolveOptions options, SolveMonitor monitor)
			throws SolverException {
		Deadline deadline = new Deadline(options.timeLimitSeconds());
		for (int round = 1; round <= ROUNDS; round++) {
			Solution linear = solver.solve(holding(false).withVariables(Variable::relaxed),
					options.withTimeLimit(deadline.remainingSeconds()), monitor::isCancelled);
			if (linear.status() != Status.OPTIMAL) {
				return Solution.stopped(bound);
			}
			bound = round == 1 ? linear.bound() : bound;
			takeOn(linear.values(), round == ROUNDS ? 0 : 0.5);
		}
		Solution found = new StagedSearch(solver, holding(true), places,
				options.withTimeLimit(deadline.remainingSeconds()), new SolveMonitor() {
					@Override
					public boolean isCancelled() {
						return monitor.isCancelled();
					}

					@Override
					public void report(Progress progress) {
						monitor.report(new Progress(progress.objective(), bound));
					}
				}).solve(base.variables().size());
		return found.status().hasValues() ? Solution.feasible(found.values(), bound) : Solution.stopped(bound);
	}

	/** Raises the levels until only a share is left of the risk that some values run beyond what is allowed. */
	private void takeOn(double[] values, double shareLeft) {
		double[] supply = constraint.components().stream().mapToDouble(each -> each.supply().valueAt(values)).toArray();
		double[] missedBy = new double[scenarios.count()];
		for (int k = kept.nextClearBit(0); k < missedBy.length; k = kept.nextClearBit(k + 1)) {
			for (int j = 0; j < supply.length; j++) {
				missedBy[k] += Math.max(0, scenarios.value(k, j) - supply[j]);
			}
		}
		List<Integer> open = IntStream.range(0, missedBy.length).filter(k -> !kept.get(k)).boxed()
				.sorted(Comparator.comparingDouble(k -> missedBy[k])).toList();
		double risk = open.stream().mapToDouble(scenarios::weight).sum();
		double target = constraint.allowedRisk() + shareLeft * (risk - constraint.allowedRisk());
		for (int i = 0; i < open.size() && risk > target; i++) {
			int k = open.get(i);
			kept.set(k);
			risk -= scenarios.weight(k);
			Arrays.setAll(levels, j -> Math.max(levels[j], scenarios.value(k, j)));
		}
	}

	/** A level that no scenario is below seldom binds, so the rounds do without its row. */
	private Program holding(boolean withFloors) {
		ProgramBuilder held = new ProgramBuilder(base);
		IntStream.range(0, levels.length).filter(j -> withFloors || levels[j] > floors[j]).forEach(
				j -> held.atLeast("level " + constraint.components().get(j).name(), constraint.supply(j), levels[j]));
		return held.buildLike(base);
	}
}
