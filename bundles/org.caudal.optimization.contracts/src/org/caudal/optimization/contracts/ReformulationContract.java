package org.caudal.optimization.contracts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.Reformulated;
import org.caudal.optimization.run.ReformulationContribution;
import org.caudal.optimization.run.SolverContribution;
import org.junit.jupiter.api.Test;

/** What every reformulation must do. Extend it in a JUnit 5 test that runs in OSGi, and name your method's id. */
public abstract class ReformulationContract {
	private static final int COMPONENTS = 3;
	private static final double TOLERANCE = 1e-6;

	/** The id under which the method is contributed. */
	protected abstract String methodId();

	private ReformulationContribution declaration() {
		return Contributions.reformulation(methodId())
				.orElseThrow(() -> new AssertionError("No method has the id " + methodId()));
	}

	@Test
	void meetsItsOwnLevelsAndIsExactIfItSaysSo() throws ReformulationException, SolverException {
		for (int seed = 0; seed < 40; seed++) {
			Scenarios scenarios = random(seed);
			double level = 0.3 + 0.1 * (seed % 7);
			double[] supply = leastSupply(scenarios, level);
			if (declaration().isExact()) {
				assertEquals(leastByEnumeration(scenarios, level), Arrays.stream(supply).sum(), TOLERANCE,
						"seed " + seed);
				assertTrue(scenarios.probabilityWithin(
						Arrays.stream(supply).map(each -> each + TOLERANCE).toArray()) >= level - Scenarios.TOLERANCE);
			}
		}
	}

	@Test
	void aCertainOutcomeIsRequiredAsItIs() throws ReformulationException, SolverException {
		double[] outcome = { -5, 0, 1e4 };
		assertArrayEquals(outcome, leastSupply(new Scenarios(new double[][] { outcome }, new double[] { 1 }), 0.9),
				TOLERANCE);
	}

	@Test
	void aScenarioWithNoWeightDoesNotCount() throws ReformulationException, SolverException {
		double[][] outcomes = { { 900, 900, 900 }, { 1, 2, 3 } };
		assertArrayEquals(outcomes[1], leastSupply(new Scenarios(outcomes, new double[] { 0, 1 }), 0.9), TOLERANCE);
	}

	@Test
	void keepsNothingFromOneUseToTheNext() throws ReformulationException, SolverException {
		double[] first = leastSupply(random(1), 0.8);
		leastSupply(random(2), 0.5);
		assertArrayEquals(first, leastSupply(random(1), 0.8), TOLERANCE);
	}

	/** Each left side has two variables with coefficients other than 1, which the method must not assume away. */
	private double[] leastSupply(Scenarios scenarios, double level) throws ReformulationException, SolverException {
		ProgramBuilder builder = new ProgramBuilder();
		List<ChanceConstraint.Component> components = IntStream.range(0, COMPONENTS)
				.mapToObj(j -> new ChanceConstraint.Component("c" + j,
						new Sum().plus(2, builder.continuous("x", 0, 1e5)).minus(0.5, builder.continuous("y", 0, 1e3))
								.terms()))
				.toList();
		Reformulated rows = declaration().apply(new ChanceConstraint(components, scenarios, level), builder, "best",
				SolveMonitor.NONE);
		Sum total = new Sum();
		components.forEach(component -> total.plus(component.supply()));
		SolverContribution solver = Contributions.solvers().stream().filter(each -> each.whyUnavailable().isEmpty())
				.findFirst().orElseThrow();
		Solution solution = solver.solver().solve(builder.build(Sense.MINIMIZE, total), SolveOptions.DEFAULT.withGap(0),
				SolveMonitor.NONE);
		assertEquals(Status.OPTIMAL, solution.status());
		double[] supply = components.stream().mapToDouble(component -> component.supply().valueAt(solution.values()))
				.toArray();
		assertArrayEquals(supply, rows.levels(solution, TOLERANCE), 2 * TOLERANCE, "The least supply is the levels");
		return supply;
	}

	/** With ties, negative values and unequal weights. */
	private static Scenarios random(int seed) {
		Random random = new Random(seed * 7919L);
		int count = 2 + random.nextInt(8);
		return new Scenarios(
				Stream.generate(() -> random.ints(COMPONENTS, -2, 6).asDoubleStream().toArray()).limit(count)
						.toArray(double[][]::new),
				random.ints(count, 1, 4).asDoubleStream().toArray());
	}

	private static double leastByEnumeration(Scenarios scenarios, double level) {
		return LongStream.range(1, 1 << scenarios.count()).mapToObj(mask -> BitSet.valueOf(new long[] { mask }))
				.filter(subset -> subset.stream().mapToDouble(scenarios::weight).sum() >= level - Scenarios.TOLERANCE)
				.mapToDouble(subset -> IntStream.range(0, COMPONENTS)
						.mapToDouble(j -> subset.stream().mapToDouble(k -> scenarios.value(k, j)).max().orElseThrow())
						.sum())
				.min().orElseThrow();
	}
}
