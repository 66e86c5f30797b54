package org.caudal.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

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
import org.caudal.optimization.contracts.LoadedProgramContract;
import org.caudal.optimization.contracts.Programs;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Contributions;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loaded programs: warm on HiGHS, and solved afresh on the others. */
class LoadedProgramTest {
	private final CheckedSolver highs = Contributions.solver("highs").orElseThrow().solver();

	/** Names the solver after the nested class. */
	abstract class Named extends LoadedProgramContract {
		@Override
		protected String solverId() {
			return getClass().getSimpleName();
		}
	}

	/** HiGHS. */
	@Nested
	class Highs extends Named {
	}

	/** ojAlgo. */
	@Nested
	class OjAlgo extends Named {
	}

	/** SCIP. */
	@Nested
	class Scip extends Named {
	}

	@ParameterizedTest
	@ValueSource(strings = { "highs", "ojalgo" })
	void theCurrencyOnlyScalesTheOptima(String solver) throws SolverException {
		assertArrayEquals(optimaUnderCuts(highs, 1),
				optimaUnderCuts(Contributions.solver(solver).orElseThrow().solver(), 1e8), 1e-3);
	}

	/** Water is kept or turbined, under more and more tangents of a quadratic cost of the future. */
	private static double[] optimaUnderCuts(CheckedSolver solver, double money) throws SolverException {
		ProgramBuilder builder = new ProgramBuilder();
		Variable future = builder.continuous("future", 0, Double.POSITIVE_INFINITY);
		Variable volume = builder.continuous("volume", 0, 1000);
		Variable hydro = builder.continuous("hydro", 0, 900);
		Variable thermal = builder.continuous("thermal", 0, 900);
		builder.exactly("water", Sum.of(volume).plus(2.6, hydro), 0);
		builder.atLeast("demand", Sum.of(hydro, thermal), 400);
		Random random = new Random(5);
		double[] optima = new double[40];
		try (LoadedProgram loaded = solver
				.load(builder.build(Sense.MINIMIZE, Sum.of(future).plus(90 * money, thermal)))) {
			for (int k = 0; k < optima.length; k++) {
				double[] water = { random.nextDouble(1500) };
				double lack = random.nextDouble(1000);
				loaded.setLimits(new int[] { 0 }, water, water);
				loaded.addRows(List.of(new Row("cut", Sum.of(future).plus(0.1 * money * lack, volume).terms(),
						0.05 * money * lack * (2000 - lack), Double.POSITIVE_INFINITY)));
				assertEquals(Status.OPTIMAL, loaded.solve(SolveMonitor.NONE));
				optima[k] = loaded.objective() / money;
			}
		}
		return optima;
	}

	@Test
	void aSlipOfTheCallerNeverReachesNativeCode() throws SolverException {
		assertThrows(IllegalArgumentException.class, () -> highs.load(Programs.everyFeature()));
		LoadedProgram loaded = highs.load(Programs.everyFeature().withVariables(Variable::relaxed));
		assertEquals(Status.OPTIMAL, loaded.solve(SolveMonitor.NONE));
		double[] one = { 1 };
		assertThrows(IllegalArgumentException.class, () -> loaded.readDuals(one));
		assertThrows(IllegalArgumentException.class, () -> loaded.setBounds(new int[] { 0, 1 }, one, one));
		assertThrows(IllegalArgumentException.class, () -> loaded.removeRows(new int[] { 1, 1 }));
		assertThrows(IllegalArgumentException.class,
				() -> loaded.setObjective(new int[] { 0 }, new double[] { Double.NaN }));
		assertThrows(IndexOutOfBoundsException.class, () -> loaded.setLimits(new int[] { 3 }, one, one));
		loaded.setObjective(new int[] { 0 }, one);
		assertThrows(IllegalStateException.class, loaded::objective);
		loaded.close();
		loaded.close();
		assertThrows(IllegalStateException.class, () -> loaded.solve(SolveMonitor.NONE));
	}

	@Test
	void rowsThatHighsRefusesAreAllLeftOut() throws SolverException {
		Program program = Programs.everyFeature().withVariables(Variable::relaxed);
		Variable x = program.variables().get(0);
		try (LoadedProgram loaded = highs.load(program)) {
			assertThrows(SolverException.class,
					() -> loaded.addRows(List.of(new Row("impossible", Sum.of(x).terms(), -2, -1),
							new Row("huge", new Sum().plus(1e30, x).terms(), 0, 1))));
			assertEquals(Status.OPTIMAL, loaded.solve(SolveMonitor.NONE));
		}
	}

	/** Rings of three, in which each two must add up to 1. Half of each is the optimum, which presolve cannot see. */
	@Test
	void aProgramLargeEnoughForPresolveCanBeStoppedAndChanged() throws SolverException {
		int rings = 4000;
		ProgramBuilder builder = new ProgramBuilder();
		Sum total = new Sum();
		for (int ring = 0; ring < rings; ring++) {
			Variable[] x = IntStream.range(0, 3).mapToObj(i -> builder.continuous("x", 0, 1)).toArray(Variable[]::new);
			IntStream.range(0, 3).forEach(i -> builder.atLeast("pair", Sum.of(x[i], x[(i + 1) % 3]), 1));
			total.plus(Sum.of(x).terms());
		}
		try (LoadedProgram loaded = highs.load(builder.build(Sense.MINIMIZE, total))) {
			AtomicInteger asked = new AtomicInteger();
			assertEquals(Status.STOPPED, loaded.solve(() -> asked.incrementAndGet() > 1));
			assertEquals(Status.OPTIMAL, loaded.solve(SolveMonitor.NONE));
			assertEquals(1.5 * rings, loaded.objective(), 1e-6);
			loaded.setBounds(new int[] { 0, 1 }, new double[2], new double[2]);
			assertEquals(Status.INFEASIBLE, loaded.solve(SolveMonitor.NONE));
			loaded.setBounds(new int[] { 1 }, new double[1], new double[] { 1 });
			assertEquals(Status.OPTIMAL, loaded.solve(SolveMonitor.NONE));
			assertEquals(1.5 * rings + 0.5, loaded.objective(), 1e-6);
		}
	}

	/** Each row needs a pivot of its own, and the least of each pair of costs is the optimum. */
	@Test
	void aLongSolveCanBeStoppedAndTakenUpAgain() throws SolverException {
		double[][] costs = new Random(1).ints(7000, 1, 99).mapToObj(cost -> new double[] { cost, 50 })
				.toArray(double[][]::new);
		ProgramBuilder builder = new ProgramBuilder();
		Sum total = new Sum();
		for (double[] pair : costs) {
			Variable x = builder.continuous("x", 0, 9);
			Variable y = builder.continuous("y", 0, 9);
			builder.atLeast("either", Sum.of(x, y), 1);
			total.plus(pair[0], x).plus(pair[1], y);
		}
		try (LoadedProgram loaded = highs.load(builder.build(Sense.MINIMIZE, total))) {
			AtomicInteger asked = new AtomicInteger();
			assertEquals(Status.STOPPED, loaded.solve(() -> asked.incrementAndGet() > 1));
			assertEquals(Status.OPTIMAL, loaded.solve(SolveMonitor.NONE));
			assertEquals(IntStream.range(0, costs.length).mapToDouble(i -> Math.min(costs[i][0], 50)).sum(),
					loaded.objective(), 1e-6);
		}
	}
}
