package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.caudal.model.Numbers;
import org.caudal.model.Study;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.statistics.Family;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The methods that hold each period alone. Demand is 10, 20 … 100 in t1 and the reverse in t2; a MWh loses 20. */
class ApproximateMethodsTest {
	@Test
	void meanRequiresTheMeanAndSaysThatItMisses() throws Exception {
		Result result = Fixtures.solve(Fixtures.named("exact-threshold"), "mean", "auto");
		assertEquals(-20 * 110, result.objective(), 1e-6);
		assertEquals(0, result.plan().orElseThrow().reliability());
		Fixtures.assertMentions(String.join(" ", result.messages()), "misses the required reliability");
	}

	@Test
	void classicalRequiresTheFittedQuantile() throws Exception {
		Study study = Fixtures.named("exact-threshold");
		study.getSettings().setDistribution("Normal");
		double level = 55 + 0.5244005127 * Math.sqrt(825);
		assertArrayEquals(new double[] { level, level },
				Fixtures.values(Fixtures.solve(study, "classical", "auto"), Quantity.DEMAND_LEVELS_MW, "M"), 1e-6);
	}

	@ParameterizedTest
	@EnumSource(Family.class)
	void classicalCopesWithConstantAndShortSamples(Family family) throws Exception {
		Study study = Fixtures.named("exact-threshold");
		study.getSettings().setDistribution(family.id());
		study.getDemand().subList(2, 10).clear();
		study.getDemand().get(1).setValues(Numbers.of(10, 90));
		double[] levels = Fixtures.values(Fixtures.solve(study, "classical", "auto"), Quantity.DEMAND_LEVELS_MW, "M");
		assertEquals(10, levels[0]);
		assertEquals(97.5, levels[1], 1.5);
	}

	@Test
	void classicalRefusesCertainty() throws Exception {
		Study study = Fixtures.named("exact-threshold");
		study.getSettings().setReliability(1);
		study.getSettings().setDistribution("normal");
		assertTrue(
				assertThrows(PlanningException.class, () -> Fixtures.solve(study, "classical", "auto")).isBadInput());
	}

	@Test
	void noReliabilityMeansNoObligation() throws Exception {
		Study study = Fixtures.named("exact-threshold");
		study.getSettings().setReliability(0);
		assertEquals(0, Fixtures.solve(study).objective());
	}
}
