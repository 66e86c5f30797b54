package org.caudal.optimization.contracts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumingThat;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.Deadline;
import org.caudal.optimization.run.SolverContribution;
import org.junit.jupiter.api.Test;

/** What every solver must do. Extend it in a JUnit 5 test that runs in OSGi, and name your solver's id. */
public abstract class SolverContract {
	private static final double INFINITY = Double.POSITIVE_INFINITY;
	private static final SolveOptions EXACT = SolveOptions.DEFAULT.withGap(0);

	/** The id under which the solver is contributed. */
	protected abstract String solverId();

	private SolverContribution declaration() {
		return Contributions.solver(solverId())
				.orElseThrow(() -> new AssertionError("No solver has the id " + solverId()));
	}

	private Solution solve(Program program, SolveOptions options) throws SolverException {
		return declaration().solver().solve(program, options, SolveMonitor.NONE);
	}

	@Test
	void maximisesWithFreeFixedAndRangedPartsAndAConstant() throws SolverException {
		Program program = Programs.everyFeature();
		Solution solution = solve(program, EXACT);
		assertEquals(Status.OPTIMAL, solution.status());
		assertEquals(Programs.EVERY_FEATURE_OPTIMUM, program.objectiveAt(solution.values()), 1e-9);
		assertEquals(Programs.EVERY_FEATURE_OPTIMUM, solution.bound(), 1e-6);
	}

	@Test
	void solvesALinearProgramWithBadlyScaledRows() throws SolverException {
		ProgramBuilder builder = new ProgramBuilder();
		Variable x = builder.continuous("x", 0, INFINITY);
		Variable y = builder.continuous("y", 0, INFINITY);
		builder.atMost("large", new Sum().plus(3e6, x).plus(1e6, y), 1e7);
		builder.atMost("small", new Sum().plus(1e-3, x).plus(4e-3, y), 1e-2);
		Solution solution = solve(builder.build(Sense.MAXIMIZE, new Sum().plus(1e12, x).plus(1e12, y)), EXACT);
		assertArrayEquals(new double[] { 30 / 11.0, 20 / 11.0 }, solution.values(), 1e-9);
		assertEquals(50e12 / 11, solution.bound(), 1e4);
	}

	@Test
	void provesInfeasibility() throws SolverException {
		ProgramBuilder builder = new ProgramBuilder();
		Variable x = builder.integer("x", 0, 9);
		Variable y = builder.integer("y", 0, 9);
		builder.exactly("odd", new Sum().plus(2, x).plus(4, y), 7);
		assertEquals(Status.INFEASIBLE, solve(builder.build(Sense.MINIMIZE, Sum.of(x)), EXACT).status());
		builder.atLeast("far", Sum.of(x, y), 5);
		assertEquals(Status.INFEASIBLE,
				solve(builder.build(Sense.MINIMIZE, Sum.of(x)).withVariables(Variable::relaxed), EXACT).status());
	}

	@Test
	void tellsUnboundedFromInfeasible() throws SolverException {
		ProgramBuilder builder = new ProgramBuilder();
		Variable x = builder.continuous("x", 0, INFINITY);
		Variable y = builder.integer("y", 0, 5);
		builder.atLeast("row", Sum.of(x).minus(y), 1);
		assertEquals(Status.UNBOUNDED, solve(builder.build(Sense.MAXIMIZE, Sum.of(x)), EXACT).status());
		assertEquals(Status.UNBOUNDED,
				solve(builder.build(Sense.MAXIMIZE, Sum.of(x)).withVariables(Variable::relaxed), EXACT).status());
		builder.exactly("half", new Sum().plus(2, y), 1);
		assertEquals(Status.INFEASIBLE, solve(builder.build(Sense.MAXIMIZE, Sum.of(x)), EXACT).status());
	}

	@Test
	void solvesAnEmptyProgram() throws SolverException {
		assertEquals(7, solve(new ProgramBuilder().build(Sense.MAXIMIZE, new Sum().plus(7)), EXACT).bound());
	}

	@Test
	void equalsBruteForceAtAnyScaleAndKeepsTheGap() throws SolverException {
		for (int seed = 0; seed < 30; seed++) {
			Program program = Programs.knapsack(seed, 12, 2, Math.pow(10, seed % 5 * 5 - 8));
			double best = Programs.bestByEnumeration(program);
			assertEquals(best, program.objectiveAt(solve(program, EXACT).values()), 1e-9 * best, "seed " + seed);
			Solution rough = solve(program, EXACT.withGap(0.2));
			assertEquals(Status.OPTIMAL, rough.status(), "seed " + seed);
			assertTrue(
					rough.bound() >= best * (1 - 1e-9) && rough.bound() <= 1.2001 * program.objectiveAt(rough.values()),
					"seed " + seed);
		}
	}

	@Test
	void aTimeLimitWithNoSolutionIsNotInfeasibility() throws SolverException {
		for (double seconds : new double[] { 0.001, 0.01, 0.3 }) {
			assertEquals(Status.STOPPED, solve(Programs.marketSplit(), EXACT.withTimeLimit(seconds)).status());
		}
	}

	@Test
	void aTimeLimitKeepsTheBestSolutionAndAValidBound() throws SolverException {
		Program program = hard();
		Solution solution = untilThereIsASolution(seconds -> solve(program, EXACT.withTimeLimit(seconds)));
		assertTrue(solution.bound() > program.objectiveAt(solution.values()));
	}

	@Test
	void cancellingStopsAndKeepsWhatIsDeclared() throws SolverException {
		List<Progress> reports = new CopyOnWriteArrayList<>();
		Attempt cancelled = seconds -> {
			Deadline moment = new Deadline(seconds);
			return declaration().solver().solve(hard(), EXACT, new SolveMonitor() {
				@Override
				public boolean isCancelled() {
					return moment.hasPassed();
				}

				@Override
				public void report(Progress progress) {
					reports.add(progress);
				}
			});
		};
		Solution solution = declaration().keepsBestOnCancel() ? untilThereIsASolution(cancelled)
				: cancelled.lasting(0.3);
		assertTrue(solution.status() == Status.FEASIBLE || solution.status() == Status.STOPPED);
		assertEquals(declaration().reportsProgress(), !reports.isEmpty());
		assertFalse(reports.stream()
				.anyMatch(progress -> progress.objective() > progress.bound() && Double.isFinite(progress.bound())));
	}

	@Test
	void solvesTwoProgramsAtOnce() throws InterruptedException, ExecutionException {
		ExecutorService threads = Executors.newFixedThreadPool(2);
		List<Program> programs = IntStream.range(0, 12).mapToObj(seed -> Programs.knapsack(seed, 14, 3, 1)).toList();
		List<Future<Solution>> solutions = threads
				.invokeAll(programs.stream().<Callable<Solution>>map(program -> () -> solve(program, EXACT)).toList());
		threads.shutdown();
		for (int i = 0; i < programs.size(); i++) {
			assertEquals(Programs.bestByEnumeration(programs.get(i)),
					programs.get(i).objectiveAt(solutions.get(i).get().values()), 1e-6);
		}
	}

	@Test
	void aSolverThatLimitsNodesStopsThereInTheSameWayEachTime() {
		assumingThat(declaration().solver().limitsNodes(), () -> {
			Program program = Programs.knapsack(1, 60, 10, 1e9);
			SolveOptions options = EXACT.withNodeLimit(3).withStart(new double[program.variables().size()]);
			Solution solution = solve(program, options);
			assertEquals(Status.FEASIBLE, solution.status());
			assertArrayEquals(solution.values(), solve(program, options).values());
		});
	}

	/** Solutions are easy to find, and the best takes days to prove. */
	private static Program hard() {
		return Programs.knapsack(1, 250, 30, 1e9);
	}

	private interface Attempt {
		Solution lasting(double seconds) throws SolverException;
	}

	/** Allows more and more time, so that the speed of the machine does not matter. */
	private static Solution untilThereIsASolution(Attempt attempt) throws SolverException {
		Solution solution = Solution.stopped(Double.NaN);
		for (double seconds = 0.5; seconds < 40 && solution.status() == Status.STOPPED; seconds *= 2) {
			solution = attempt.lasting(seconds);
		}
		assertEquals(Status.FEASIBLE, solution.status());
		return solution;
	}
}
