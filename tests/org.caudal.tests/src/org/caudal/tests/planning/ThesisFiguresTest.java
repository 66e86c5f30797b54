package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.Sheet;
import org.caudal.io.table.WorkbookReader;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Scenarios;
import org.caudal.optimization.Sense;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.chance.CutPoints;
import org.caudal.optimization.chance.PrimePattern;
import org.caudal.optimization.run.Contributions;
import org.caudal.planning.scenarios.ScenarioMatrix;
import org.caudal.reformulation.pattern.InsufficientPoints;
import org.caudal.statistics.Family;
import org.caudal.statistics.Sample;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures from Alvarez Tamayo (2014), and from the analysis of its method on {@code colombia-2013}. */
class ThesisFiguresTest {
	@ParameterizedTest
	@CsvSource({ "14.636, 0.20987, 2.322e6", "14.154, 0.23077, 1.440e6" })
	void logNormalPricesHaveTheirTrueMean(double mu, double sigma, double mean) {
		// μ is given to three decimals, so the mean is known to 0.05%.
		assertEquals(mean, Family.LOGNORMAL.with(mu, sigma).mean(), mean * 5e-4);
	}

	@Test
	void july2013IsFitted() throws Exception {
		Sheet sheet = WorkbookReader.read(Project.publicData("xm/precio_bolsa_2013.xlsx"), name -> true).get(0);
		List<Double> dailyMeans = new ArrayList<>();
		for (Sheet.Line line : sheet.lines()) {
			List<Cell> cells = line.cells().stream().dropWhile(Cell::isBlank).toList();
			if (cells.get(0).text().startsWith("2013-07")) {
				dailyMeans.add(cells.stream().skip(1).limit(24).filter(cell -> !cell.isBlank())
						.mapToDouble(cell -> 1e4 * Double.parseDouble(cell.text())).average().orElseThrow());
			}
		}
		assertEquals(31, dailyMeans.size());
		Sample sample = Sample.of(dailyMeans.stream().mapToDouble(Double::doubleValue).toArray());
		assertArrayEquals(new double[] { 14.6355, 0.20827 },
				Family.LOGNORMAL.fit(sample).orElseThrow().distribution().parameters(), 5e-5);
	}

	@ParameterizedTest
	@ValueSource(strings = { "highs", "ojalgo" })
	void theExpectedValueExampleCostsThree(String solver) throws Exception {
		ProgramBuilder builder = new ProgramBuilder();
		Variable x1 = builder.continuous("x1", 0, Double.POSITIVE_INFINITY);
		Variable x2 = builder.continuous("x2", 0, Double.POSITIVE_INFINITY);
		builder.atLeast("a", Sum.of(x1, x2), 1);
		builder.atMost("b", new Sum().plus(3, x1).plus(2, x2), 8);
		Program program = builder.build(Sense.MINIMIZE,
				new Sum().plus(Sample.of(2, 4, 6, 8, 10).mean(), x1).plus(Sample.of(1, 2, 3, 4, 5).mean(), x2));
		assertEquals(3, program.objectiveAt(solve(solver, program)), 1e-9);
	}

	@ParameterizedTest
	@ValueSource(strings = { "highs", "ojalgo" })
	void planningOnMeansIsFeasibleOneTimeInFour(String solver) throws Exception {
		double[] xi = IntStream.range(0, 100).mapToDouble(i -> 1 + 3 * (i + 0.5) / 100).toArray();
		double[] eta = IntStream.range(0, 100).mapToDouble(i -> 1 / 3.0 + 2 / 3.0 * (i + 0.5) / 100).toArray();
		ProgramBuilder builder = new ProgramBuilder();
		Variable x1 = builder.continuous("x1", 0, Double.POSITIVE_INFINITY);
		Variable x2 = builder.continuous("x2", 0, Double.POSITIVE_INFINITY);
		builder.atLeast("a", Sum.of(x2).plus(Sample.of(xi).mean(), x1), 7);
		builder.atLeast("b", Sum.of(x2).plus(Sample.of(eta).mean(), x1), 4);
		double[] x = solve(solver, builder.build(Sense.MINIMIZE, Sum.of(x1, x2)));
		assertArrayEquals(new double[] { 18 / 11.0, 32 / 11.0 }, x, 1e-9);
		assertEquals(100 * 100 / 4, Arrays.stream(xi).filter(a -> a * x[0] + x[1] >= 7).count()
				* Arrays.stream(eta).filter(b -> b * x[0] + x[1] >= 4).count());
	}

	@Test
	void theColombianGridHasItsKnownCounts() throws Exception {
		Scenarios demand = ScenarioMatrix.demandMw(Fixtures.named("colombia-2013")).orElseThrow().scenarios();
		ChanceConstraint constraint = new ChanceConstraint(
				Collections.nCopies(6, new ChanceConstraint.Component("", new Sum().terms())), demand, 0.8);
		List<CutPoints> cuts = CutPoints.of(constraint);
		assertEquals(List.of(7, 7, 7, 7, 7, 7), cuts.stream().map(CutPoints::count).toList());
		assertEquals(492, new InsufficientPoints(constraint, cuts, () -> false).maximal().size());
		assertEquals(194, IntStream.range(0, 117_649)
				.mapToObj(point -> IntStream.range(0, 6)
						.mapToDouble(j -> cuts.get(j).value(point / (int) Math.pow(7, j) % 7)).toArray())
				.flatMap(levels -> PrimePattern.within(constraint, levels).stream()).map(Arrays::toString).distinct()
				.count());
	}

	private static double[] solve(String solver, Program program) throws SolverException {
		return Contributions.solver(solver).orElseThrow().solver()
				.solve(program, SolveOptions.DEFAULT, SolveMonitor.NONE).values();
	}
}
