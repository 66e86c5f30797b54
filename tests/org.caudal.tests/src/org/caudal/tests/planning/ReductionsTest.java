package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.Study;
import org.caudal.model.edit.PeriodEdits;
import org.caudal.optimization.Program;
import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Progress;
import org.caudal.optimization.Row;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.run.ImpliedBounds;
import org.caudal.optimization.search.StagedSearch;
import org.caudal.optimization.search.VariablePlaces;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.caudal.tests.Fixtures;
import org.caudal.tests.benchmark.Baseline;
import org.caudal.tests.benchmark.SeededCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tight rows and the staged search, against the textbook program solved in one go. */
class ReductionsTest {
	static IntStream seeds() {
		return IntStream.range(0, 12);
	}

	@ParameterizedTest
	@MethodSource("seeds")
	void giveTheOptimumOfTheTextbookProgram(int seed) throws Exception {
		Study study = small(seed);
		Program textbook = Baseline.program(study, false);
		double[] optimum = solver().solve(textbook, SolveOptions.DEFAULT.withGap(0), SolveMonitor.NONE).values();
		double expected = textbook.objectiveAt(optimum);
		double slack = 1e-8 * Math.abs(expected);
		assertEquals(expected, Fixtures.solve(study).objective(), slack);
		// Whichever stage ends the search, every bound on the way holds, and every plan is possible.
		List<Progress> heard = new CopyOnWriteArrayList<>();
		Result early = new Planner(study).solve(SolveOptions.DEFAULT.withGap(Math.pow(10, -1 - seed % 3)),
				new SolveMonitor() {
					@Override
					public boolean isCancelled() {
						return false;
					}

					@Override
					public void report(Progress progress) {
						heard.add(progress);
					}
				});
		heard.add(new Progress(early.objective(), early.bound()));
		heard.forEach(each -> assertFalse(each.objective() > expected + slack || each.bound() < expected - slack,
				each::toString));
		ImpliedBounds bounds = new ImpliedBounds(textbook);
		for (Row row : textbook.rows()) {
			double value = row.terms().valueAt(optimum);
			assertTrue(bounds.least(row.terms()) <= value + 1e-6 && value <= bounds.greatest(row.terms()) + 1e-6);
		}
	}

	/** A knapsack with enough items for the stage that relaxes a reformulation's binaries, against a table. */
	@ParameterizedTest
	@ValueSource(ints = { 1, 2, 3 })
	void relaxingManyBinariesKeepsTheOptimum(int seed) throws SolverException {
		Random random = new Random(seed);
		ProgramBuilder builder = new ProgramBuilder();
		Sum weight = new Sum();
		Sum worth = new Sum();
		int[] best = new int[502];
		for (int item = 0; item < 1100; item++) {
			int size = random.nextInt(20, 90);
			int value = random.nextInt(100, 900);
			Variable taken = builder.binary("item");
			weight.plus(size, taken);
			worth.plus(value, taken);
			for (int room = best.length - 1; room >= size; room--) {
				best[room] = Math.max(best[room], best[room - size] + value);
			}
		}
		builder.atMost("room", weight, best.length - 1);
		Program program = builder.build(Sense.MAXIMIZE, worth);
		Solution solution = new StagedSearch(solver(), program, VariablePlaces.UNKNOWN, SolveOptions.DEFAULT.withGap(0),
				SolveMonitor.NONE).solve(50);
		assertEquals(best[best.length - 1], program.objectiveAt(solution.values()));
		assertEquals(best[best.length - 1], solution.bound(), 1e-3);
	}

	private static Study small(int seed) throws Exception {
		Study study = SeededCase.of(Fixtures.named(seed % 2 == 0 ? "day-500" : "year-200"), 30, seed);
		PeriodEdits.remove(study, IntStream.range(7, study.getPeriods().size()).boxed().collect(Collectors.toSet()));
		study.getThermalPlants().forEach(plant -> plant.setRampUpMwPerH(plant.getRampUpMwPerH() / (1 + seed % 3)));
		study.getSettings().setReliability(0.8);
		return study;
	}

	private static CheckedSolver solver() {
		return Contributions.solver("highs").orElseThrow().solver();
	}
}
