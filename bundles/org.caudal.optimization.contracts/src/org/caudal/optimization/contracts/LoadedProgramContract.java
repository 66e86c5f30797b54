package org.caudal.optimization.contracts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Contributions;
import org.junit.jupiter.api.Test;

/** What a {@link LoadedProgram} must do. Extend it as you would {@link SolverContract}, if your solver has one. */
public abstract class LoadedProgramContract {
	private static final double INFINITY = Double.POSITIVE_INFINITY;
	private static final double TOLERANCE = 1e-7;

	private final ProgramBuilder builder = new ProgramBuilder();
	private final Variable cheap = builder.continuous("cheap", 0, 6);
	private final Variable dear = builder.continuous("dear", 0, INFINITY);

	/** The id under which the solver is contributed. */
	protected abstract String solverId();

	private CheckedSolver solver() {
		return Contributions.solver(solverId())
				.orElseThrow(() -> new AssertionError("No solver has the id " + solverId())).solver();
	}

	/** Meets a demand of 10 at costs of 2 and 5, and 100 besides; negated if it is to be maximised. */
	private Program dispatch(Sense sense) {
		ProgramBuilder rows = new ProgramBuilder(builder.build(sense, new Sum()));
		rows.atLeast("demand", Sum.of(cheap, dear), 10);
		int sign = sense.sign();
		return rows.build(sense, new Sum().plus(2 * sign, cheap).plus(5 * sign, dear).plus(100 * sign));
	}

	private static double[] of(double... values) {
		return values;
	}

	private static void assertOptimum(LoadedProgram loaded, double objective, double[] values, double[] duals,
			double[] reducedCosts) throws SolverException {
		assertEquals(Status.OPTIMAL, loaded.solve(SolveMonitor.NONE));
		assertEquals(objective, loaded.objective(), TOLERANCE);
		double[] byVariable = new double[values.length];
		loaded.readValues(byVariable);
		assertArrayEquals(values, byVariable, TOLERANCE);
		loaded.readReducedCosts(byVariable);
		assertArrayEquals(reducedCosts, byVariable, TOLERANCE);
		double[] byRow = new double[duals.length];
		loaded.readDuals(byRow);
		assertArrayEquals(duals, byRow, TOLERANCE);
	}

	@Test
	void dualsAreRatesOfTheObjectiveInEitherSense() throws SolverException {
		for (Sense sense : Sense.values()) {
			try (LoadedProgram loaded = solver().load(dispatch(sense))) {
				assertOptimum(loaded, 132 * sense.sign(), of(6, 4), of(5 * sense.sign()), of(-3 * sense.sign(), 0));
			}
		}
	}

	@Test
	void eachKindOfChangeCounts() throws SolverException {
		try (LoadedProgram loaded = solver().load(dispatch(Sense.MINIMIZE))) {
			loaded.setLimits(new int[] { 0 }, of(4), of(4));
			assertOptimum(loaded, 108, of(4, 0), of(2), of(0, 3));
			loaded.setBounds(new int[] { 1, 0 }, of(1, 0), of(1, 9));
			assertOptimum(loaded, 111, of(3, 1), of(2), of(0, 3));
			loaded.setObjective(new int[] { 1, 0 }, of(0, 7));
			assertOptimum(loaded, 121, of(3, 1), of(7), of(0, -7));
			loaded.addRows(List.of(new Row("empty", new Sum().terms(), -1, 1),
					new Row("free", Sum.of(dear).terms(), -INFINITY, INFINITY),
					new Row("floor", new Sum().plus(2, cheap).terms(), 10, 99)));
			loaded.removeRows(new int[] { 2, 0 });
			assertOptimum(loaded, 135, of(5, 1), of(0, 3.5), of(0, 0));
			loaded.removeRows(new int[] { 0, 1 });
			assertOptimum(loaded, 100, of(0, 1), of(), of(7, 0));
		}
	}

	@Test
	void goesOnAfterASolveWithNoOptimum() throws SolverException {
		try (LoadedProgram loaded = solver().load(dispatch(Sense.MINIMIZE))) {
			int[] second = { dear.index() };
			for (double lower : of(0, 2)) {
				loaded.setBounds(second, of(lower), of(1));
				assertEquals(Status.INFEASIBLE, loaded.solve(SolveMonitor.NONE));
			}
			loaded.setBounds(second, of(0), of(INFINITY));
			loaded.setObjective(second, of(-1));
			assertEquals(Status.UNBOUNDED, loaded.solve(SolveMonitor.NONE));
			loaded.addRows(List.of(new Row("impossible", Sum.of(cheap).terms(), 7, 8)));
			assertEquals(Status.INFEASIBLE, loaded.solve(SolveMonitor.NONE));
			loaded.removeRows(new int[] { 1 });
			loaded.setObjective(second, of(5));
			assertEquals(Status.STOPPED, loaded.solve(() -> true));
			assertOptimum(loaded, 132, of(6, 4), of(5), of(-3, 0));
		}
	}

	@Test
	void everyAnswerProvesItselfThroughRandomChanges() throws SolverException {
		for (int seed = 0; seed < 8; seed++) {
			try (ChangingProgram program = new ChangingProgram(solver(), seed)) {
				program.changeAndCheck(25);
			}
		}
	}

	@Test
	void programsAreSolvedAtOnceAndPassBetweenThreads()
			throws SolverException, InterruptedException, ExecutionException {
		try (ChangingProgram first = new ChangingProgram(solver(), 100);
				ChangingProgram second = new ChangingProgram(solver(), 101)) {
			for (int round = 0; round < 3; round++) {
				ExecutorService threads = Executors.newFixedThreadPool(2);
				List<Future<ChangingProgram>> done = threads.invokeAll(List.of(task(first), task(second)));
				threads.shutdown();
				for (Future<ChangingProgram> each : done) {
					each.get().changeAndCheck(1);
				}
			}
		}
	}

	private static Callable<ChangingProgram> task(ChangingProgram program) {
		return () -> {
			program.changeAndCheck(8);
			return program;
		};
	}
}
