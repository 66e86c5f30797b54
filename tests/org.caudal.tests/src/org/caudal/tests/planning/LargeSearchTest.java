package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

import org.caudal.model.Study;
import org.caudal.optimization.Program;
import org.caudal.optimization.Progress;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Status;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.CheckedSolver;
import org.caudal.optimization.run.Contributions;
import org.caudal.optimization.search.StagedSearch;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.formulation.Formulation;
import org.caudal.planning.solving.Planner;
import org.caudal.tests.Fixtures;
import org.caudal.tests.benchmark.SeededWeek;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cuts, the local search and the decomposition, on the smallest studies that get them. */
class LargeSearchTest {
	/** The plans near the relaxation are further than this from the bound, and the local search comes within it. */
	private static final double GAP = 0.003;

	@Test
	void theLocalSearchImprovesThePlanAndThreadsChangeNothing() throws Exception {
		Study study = Fixtures.parse(new SeededWeek(45, 24, 0.7, 1).tables());
		Heard heard = new Heard(Integer.MAX_VALUE);
		Result result = new Planner(study).solveForTotals(SolveOptions.DEFAULT.withGap(GAP).withThreads(3), heard);
		assertEquals(Status.OPTIMAL, result.status());
		heard.all.forEach(each -> assertFalse(each.bound() < result.objective(), each::toString));
		Heard heardAlone = new Heard(Integer.MAX_VALUE);
		Result alone = new Planner(study).solveForTotals(SolveOptions.DEFAULT.withGap(GAP).withThreads(1), heardAlone);
		assertTrue(heardAlone.plans() > 2, "The first plans were never improved");
		assertEquals(result.bound(), alone.bound());
		assertEquals(result.plan().orElseThrow().schedule().all(Quantity.OUTPUT_MW),
				alone.plan().orElseThrow().schedule().all(Quantity.OUTPUT_MW));
	}

	/** Independent programs put the optimum within 2e-5 of this. With no cuts, the relaxation is 1.8% above it. */
	@Test
	void aWeekOfTwentyPlantsReachesItsKnownOptimum() throws Exception {
		double optimum = 8_488_606_867.0;
		Result result = new Planner(Fixtures.named("week-20-plants")).solveForTotals(SolveOptions.DEFAULT.withGap(5e-4),
				SolveMonitor.NONE);
		assertEquals(Status.OPTIMAL, result.status());
		assertEquals(optimum, result.objective(), 5e-4 * optimum);
		assertTrue(result.bound() >= optimum - 1, () -> "The bound is " + result.bound());
	}

	@ParameterizedTest
	@ValueSource(ints = { 1, 2, 3, 4 })
	void withCutsTheOptimumIsThatOfADirectSolve(int seed) throws Exception {
		Study study = Fixtures.parse(new SeededWeek(8, 24, 0.5 + seed / 10.0, seed).tables());
		SolveOptions exact = SolveOptions.DEFAULT.withGap(0);
		double direct = solver().solve(new Planner(study).program(), exact, SolveMonitor.NONE).bound();
		Result result = new Planner(study).solveForTotals(exact, SolveMonitor.NONE);
		assertEquals(direct, result.objective(), 1e-6 * Math.abs(direct));
		assertEquals(direct, result.bound(), 1e-6 * Math.abs(direct));
	}

	@Test
	void aStopInTheLocalSearchKeepsTheLastPlanShown() throws Exception {
		Heard heard = new Heard(2);
		Result result = new Planner(Fixtures.parse(new SeededWeek(21, 48, 0.9, 3).tables()))
				.solveForTotals(SolveOptions.DEFAULT.withGap(0), heard);
		assertEquals(Status.FEASIBLE, result.status());
		assertEquals(heard.all.get(heard.all.size() - 1).objective(), result.objective(), 1);
	}

	@Test
	void pricesOnTheBalanceGiveTheBoundOfTheRelaxation() throws Exception {
		Study study = Fixtures.parse(new SeededWeek(640, 12, 0.8, 2).tables());
		Program whole = new Planner(study).program();
		double relaxed = solver().solve(whole.withVariables(Variable::relaxed), SolveOptions.DEFAULT, SolveMonitor.NONE)
				.bound();
		Heard heard = new Heard(1);
		Result result = new Planner(study).solveForTotals(SolveOptions.DEFAULT, heard);
		assertTrue(result.plan().isPresent());
		assertTrue(heard.all.stream().filter(each -> Double.isNaN(each.objective())).count() > 2,
				"No rounds were heard");
		assertTrue(result.bound() >= relaxed - 1, () -> result.bound() + " is below " + relaxed);
		assertEquals(relaxed, result.bound(), 3e-4 * Math.abs(relaxed));
	}

	@Test
	void pricesThatNeverSettleLeaveTheProofOfInfeasibilityToTheSolver() throws Exception {
		Formulation formulation = Formulation.of(Fixtures.parse(new SeededWeek(640, 12, 3, 1).tables()));
		Program program = formulation.holding(IntStream.range(0, 12)
				.mapToDouble(t -> formulation.chance().orElseThrow().scenarios().value(0, t)).toArray());
		assertEquals(Status.INFEASIBLE, new StagedSearch(solver(), program, formulation.model().places(),
				SolveOptions.DEFAULT, SolveMonitor.NONE).solve(program.variables().size()).status());
	}

	private static CheckedSolver solver() {
		return Contributions.solver("highs").orElseThrow().solver();
	}

	/** Keeps all progress, and stops the solve once it has shown some number of plans. */
	private static final class Heard implements SolveMonitor {
		private final List<Progress> all = new CopyOnWriteArrayList<>();
		private final int enough;
		private volatile boolean cancelled;

		Heard(int enough) {
			this.enough = enough;
		}

		long plans() {
			return all.stream().mapToDouble(Progress::objective).filter(Double::isFinite).distinct().count();
		}

		@Override
		public boolean isCancelled() {
			return cancelled;
		}

		@Override
		public void report(Progress progress) {
			all.add(progress);
			cancelled = plans() >= enough;
		}
	}
}
