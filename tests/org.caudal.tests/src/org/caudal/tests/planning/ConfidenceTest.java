package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.caudal.model.DataKind;
import org.caudal.model.Study;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Status;
import org.caudal.planning.Assurance;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.caudal.statistics.Binomial;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;

/** Plans that hold on unseen demand. */
class ConfidenceTest {
	@Test
	void binomialBoundsMatchTheTables() {
		// 0.8^14 = 0.044 and 0.8^13 = 0.055; P(Bin(100, 0.8) ≥ 87) = 0.047, and ≥ 86 is 0.080.
		assertEquals(14, Binomial.fewestTrials(0.8, 0.95));
		assertEquals(59, Binomial.fewestTrials(0.95, 0.95));
		assertEquals(14, Binomial.fewestSuccesses(14, 0.8, 0.95));
		assertEquals(87, Binomial.fewestSuccesses(100, 0.8, 0.95));
		assertEquals(0.4439, Binomial.interval(8, 10, 0.95).low(), 1e-4);
		assertEquals(0.9748, Binomial.interval(8, 10, 0.95).high(), 1e-4);
		assertEquals(Math.pow(0.025, 0.1), Binomial.interval(10, 10, 0.95).low(), 1e-9);
	}

	@Test
	void mostPlansHoldWithoutCoveringEverything() throws Exception {
		double[] covers = new double[30];
		for (int seed = 0; seed < covers.length; seed++) {
			Result result = assured(CorrelatedDemand.study(100, seed));
			assertTrue(result.achievedReliability() >= 0.8);
			covers[seed] = CorrelatedDemand.cover(result);
		}
		// Were 5% to miss, five or more of thirty would do so once in sixty such tests.
		assertTrue(Arrays.stream(covers).filter(cover -> cover < 0.8).count() <= 4, Arrays.toString(covers));
		assertTrue(Arrays.stream(covers).average().orElseThrow() < 0.92);
	}

	@Test
	void statesItsLevelAndCostAndFollowsItsSeed() throws Exception {
		Study study = CorrelatedDemand.study(200, 1);
		double plain = Fixtures.solve(study).objective();
		Result result = assured(study);
		Assurance assurance = result.assurance().orElseThrow();
		assertEquals(0.87, assurance.level());
		assertEquals(result.objective() - plain, assurance.cost(), 1e-6);
		assertTrue(assurance.cost() > 0);
		assertEquals(result.objective(), assured(study).objective());
		study.getSettings().setSeed(2);
		assertNotEquals(result.objective(), assured(study).objective());
	}

	@Test
	void saysHowManyScenariosAreNeeded() throws Exception {
		Study study = CorrelatedDemand.study(23, 1);
		Fixtures.assertMentions(assertThrows(PlanningException.class, () -> assured(study)).getMessage(), "at least 24",
				"has 23");
		assertEquals(Status.OPTIMAL, assured(CorrelatedDemand.study(24, 1)).status());
	}

	@Test
	void refusesWeightedScenarios() {
		Fixtures.assertMentions(
				assertThrows(PlanningException.class, () -> assured(Fixtures.named("river-basin"))).getMessage(),
				"equally likely");
	}

	@Test
	void mostPlansHoldOnUnseenInflowsAndOutages() throws Exception {
		for (boolean withOutages : new boolean[] { false, true }) {
			ToDoubleFunction<Result> cover = UncertainRiver.cover(2000, withOutages);
			double[] covers = new double[withOutages ? 2 : 12];
			for (int seed = 0; seed < covers.length; seed++) {
				Study study = UncertainRiver.study(100, seed, withOutages);
				study.getSettings().setConfidence(0.95);
				// Only the assured levels matter here, and not how near the first plan is to its best.
				Result result = new Planner(study).solveForTotals(SolveOptions.DEFAULT.withGap(10), SolveMonitor.NONE);
				assertEquals(50, result.assurance().orElseThrow().heldOut());
				covers[seed] = cover.applyAsDouble(result);
			}
			assertTrue(Arrays.stream(covers).filter(each -> each < 0.8).count() <= covers.length / 6,
					Arrays.toString(covers));
			assertTrue(Arrays.stream(covers).average().orElseThrow() < 0.99, Arrays.toString(covers));
		}
	}

	@Test
	void refusesFewYearsEvenWhenTheyAreRepeated() throws Exception {
		Study study = UncertainRiver.study(19, 1, true);
		Fixtures.assertMentions(assertThrows(PlanningException.class, () -> assured(study)).getMessage(), "has 19");
		ScenarioTable years = ScenarioTable.of(study, DataKind.INFLOW).orElseThrow();
		ScenarioTable
				.equallyLikely(years.elements(), IntStream.range(0, 190).mapToObj(k -> "joined" + k).toList(),
						years.only(IntStream.range(0, 190).map(k -> k % 19).toArray()).values())
				.replaceIn(study, DataKind.INFLOW);
		Fixtures.assertMentions(assertThrows(PlanningException.class, () -> assured(study)).getMessage(),
				"190 scenarios of inflows are only 19");
	}

	@Test
	void hasNothingToAssureWithOneInflowAndNoDemand() throws Exception {
		Study study = UncertainRiver.study(1, 1, true);
		study.getDemand().clear();
		assertEquals(Optional.empty(), assured(study).assurance());
	}

	private static Result assured(Study study) throws PlanningException {
		study.getSettings().setConfidence(0.95);
		return Fixtures.solve(study);
	}
}
