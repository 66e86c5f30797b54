package org.caudal.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.caudal.optimization.LoadedProgram;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Contributions;
import org.junit.jupiter.api.Test;

/** One stage of a hydrothermal system under changing inflows: kept loaded, against loaded anew for each solve. */
class WarmSolveBenchmark {
	private static final int RESERVOIRS = 4;
	private static final int PLANTS_PER_AREA = 25;
	private static final int CUTS = 100;
	private static final int SOLVES = 20_000;
	private static final int[] WATER_ROWS = IntStream.range(0, RESERVOIRS).toArray();

	private final CheckedSolver solver = Contributions.solver("highs").orElseThrow().solver();
	private final Program stage = stage(new Random(1));
	private final double[] water = new double[RESERVOIRS];
	private final double[] values = new double[stage.variables().size()];
	private final double[] duals = new double[stage.rows().size()];

	@Test
	void warmAgainstCold() throws SolverException {
		ThreadMXBean clock = ManagementFactory.getThreadMXBean();
		double[] optima = new double[SOLVES];
		long start = clock.getCurrentThreadCpuTime();
		try (LoadedProgram loaded = solver.load(stage)) {
			Random inflows = new Random(2);
			for (int i = 0; i < SOLVES; i++) {
				optima[i] = solve(loaded, inflows);
			}
		}
		double warm = SOLVES * 1e9 / (clock.getCurrentThreadCpuTime() - start);
		start = clock.getCurrentThreadCpuTime();
		Random inflows = new Random(2);
		for (int i = 0; i < SOLVES / 10; i++) {
			try (LoadedProgram loaded = solver.load(stage)) {
				assertEquals(optima[i], solve(loaded, inflows), 1e-7 * optima[i]);
			}
		}
		double cold = SOLVES / 10 * 1e9 / (clock.getCurrentThreadCpuTime() - start);
		System.out.printf("Solves for each second of a core: %.0f warm, %.0f cold, a ratio of %.1f%n", warm, cold,
				warm / cold);
	}

	private double solve(LoadedProgram loaded, Random inflows) throws SolverException {
		for (int r = 0; r < RESERVOIRS; r++) {
			water[r] = inflows.nextDouble(80, 100);
		}
		loaded.setLimits(WATER_ROWS, water, water);
		assertEquals(Status.OPTIMAL, loaded.solve(SolveMonitor.NONE));
		loaded.readValues(values);
		loaded.readDuals(duals);
		return loaded.objective();
	}

	/** The cuts are tangents of a quadratic cost of ending below full. */
	private static Program stage(Random random) {
		ProgramBuilder builder = new ProgramBuilder();
		List<Variable> volumes = IntStream.of(WATER_ROWS).mapToObj(r -> builder.continuous("volume", 0, 100)).toList();
		List<Variable> hydro = IntStream.of(WATER_ROWS).mapToObj(r -> builder.continuous("hydro", 0, 100)).toList();
		IntStream.of(WATER_ROWS).forEach(r -> builder.exactly("water", Sum.of(volumes.get(r), hydro.get(r)), 0));
		Variable future = builder.continuous("future", 0, Double.POSITIVE_INFINITY);
		Sum cost = Sum.of(future);
		for (Variable turbined : hydro) {
			Sum supply = Sum.of(turbined);
			for (int p = 0; p < PLANTS_PER_AREA; p++) {
				Variable thermal = builder.continuous("thermal", 0, 4);
				supply.plus(thermal);
				cost.plus(random.nextDouble(10, 200), thermal);
			}
			builder.atLeast("demand", supply, 90);
		}
		for (int cut = 0; cut < CUTS; cut++) {
			Sum above = Sum.of(future);
			for (Variable volume : volumes) {
				double lack = random.nextDouble(100);
				above.plus(2 * lack, volume).plus(lack * lack - 200 * lack);
			}
			builder.atLeast("cut", above, 0);
		}
		return builder.build(Sense.MINIMIZE, cost);
	}
}
