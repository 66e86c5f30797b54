package org.caudal.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Solver;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Contributions;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver must do. */
class SolverContractTest {
	private static final double INFINITY = Double.POSITIVE_INFINITY;

	private final ProgramBuilder builder = new ProgramBuilder();

	static List<String> solvers() {
		return Fixtures.SOLVERS;
	}

	private static Solution solve(String id, Program program, SolveOptions options, SolveMonitor monitor)
			throws SolverException {
		return Contributions.solver(id).orElseThrow().solver().solve(program, options, monitor);
	}

	private static Solution solve(String id, Program program) throws SolverException {
		return solve(id, program, SolveOptions.DEFAULT.withGap(0), SolveMonitor.NONE);
	}

	@ParameterizedTest
	@MethodSource("solvers")
	void solvesFreeFixedAndRangedPartsWithAConstant(String id) throws Exception {
		Program program = Programs.everyFeature();
		Solution solution = solve(id, program);
		assertEquals(Status.OPTIMAL, solution.status());
		assertEquals(Programs.EVERY_FEATURE_OPTIMUM, program.objectiveAt(solution.values()), 1e-9);
		assertEquals(Programs.EVERY_FEATURE_OPTIMUM, solution.bound(), 1e-6);
	}

	@ParameterizedTest
	@MethodSource("solvers")
	void provesThatNoWholeSolutionExists(String id) throws Exception {
		builder.exactly("odd", new Sum().plus(2, builder.integer("x", 0, 9)).plus(4, builder.integer("y", 0, 9)), 7);
		assertEquals(Status.INFEASIBLE, solve(id, builder.build(Sense.MINIMIZE, new Sum())).status());
	}

	@ParameterizedTest
	@MethodSource("solvers")
	void tellsUnboundedFromInfeasible(String id) throws Exception {
		Variable x = builder.continuous("x", 0, INFINITY);
		Variable y = builder.integer("y", 0, 5);
		builder.atLeast("row", Sum.of(x).minus(y), 1);
		assertEquals(Status.UNBOUNDED, solve(id, builder.build(Sense.MAXIMIZE, Sum.of(x))).status());
		builder.exactly("half", new Sum().plus(2, y), 1);
		assertEquals(Status.INFEASIBLE, solve(id, builder.build(Sense.MAXIMIZE, Sum.of(x))).status());
	}

	@ParameterizedTest
	@MethodSource("solvers")
	void solvesNothing(String id) throws Exception {
		assertEquals(7, solve(id, builder.build(Sense.MAXIMIZE, new Sum().plus(7))).bound());
	}

	@ParameterizedTest
	@MethodSource("solvers")
	void equalsBruteForceAtAnyScale(String id) throws Exception {
		for (int seed = 0; seed < 40; seed++) {
			Program program = Programs.knapsack(seed, 10, 2, Math.pow(10, seed % 5 * 5 - 8));
			double best = Programs.bestByEnumeration(program);
			assertEquals(best, program.objectiveAt(solve(id, program).values()), 1e-9 * best, "seed " + seed);
			Solution rough = solve(id, program, SolveOptions.DEFAULT.withGap(0.2), SolveMonitor.NONE);
			assertEquals(Status.OPTIMAL, rough.status());
			assertTrue(
					rough.bound() >= best * (1 - 1e-9) && rough.bound() <= 1.2001 * program.objectiveAt(rough.values()),
					"seed " + seed);
		}
	}

	@ParameterizedTest
	@MethodSource("solvers")
	void aTimeLimitWithNoSolutionIsNotInfeasibility(String id) throws Exception {
		assertEquals(Status.STOPPED,
				solve(id, Programs.marketSplit(), SolveOptions.DEFAULT.withTimeLimit(0.3), SolveMonitor.NONE).status());
	}

	@ParameterizedTest
	@MethodSource("solvers")
	void cancellingKeepsTheReportedSolution(String id) throws Exception {
		Program program = Programs.knapsack(1, 250, 30, 1e9);
		AtomicReference<Progress> seen = new AtomicReference<>();
		Solution solution = solve(id, program, SolveOptions.DEFAULT.withGap(0), new SolveMonitor() {
			@Override
			public boolean isCancelled() {
				return seen.get() != null;
			}

			@Override
			public void report(Progress progress) {
				if (progress.objective() > 0 && Double.isFinite(progress.bound())) {
					seen.compareAndSet(null, progress);
				}
			}
		});
		assertEquals(Status.FEASIBLE, solution.status());
		double objective = program.objectiveAt(solution.values());
		assertTrue(objective >= seen.get().objective() * (1 - 1e-9) && objective < solution.bound()
				&& solution.bound() <= seen.get().bound() * (1 + 1e-9));
	}

	@Test
	void aSolverThatThrowsOrLiesIsBlamedByName() {
		Program program = Programs.everyFeature();
		List<Solver> broken = List.of((p, options, monitor) -> {
			throw new IllegalStateException("boom");
		}, (p, options, monitor) -> Solution.optimal(new double[p.variables().size()], 0),
				(p, options, monitor) -> Solution.optimal(new double[1], 0));
		for (Solver solver : broken) {
			Fixtures.assertMentions(assertThrows(SolverException.class,
					() -> new CheckedSolver("Broken", solver).solve(program, SolveOptions.DEFAULT, SolveMonitor.NONE))
					.getMessage(), "Broken");
		}
	}
}
