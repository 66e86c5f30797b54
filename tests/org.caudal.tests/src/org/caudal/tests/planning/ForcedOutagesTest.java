package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.CaudalPackage;
import org.caudal.model.Study;
import org.caudal.planning.scenarios.StudyScenarios;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;

/** The statistics of drawn breakdowns. Each tolerance is about four standard errors. */
class ForcedOutagesTest {
	private static final int HOURS = 200;

	@Test
	void theShareOfTimeOutIsTheRateFromTheFirstHourOn() throws Exception {
		double[][] shares = draw(1, 1, 0);
		assertEquals(1000, shares.length);
		assertEquals(0.8, Arrays.stream(shares).flatMapToDouble(Arrays::stream).average().orElseThrow(), 0.015);
		assertEquals(0.8, Arrays.stream(shares).mapToDouble(row -> row[0]).average().orElseThrow(), 0.05);
		assertEquals(0.8, Arrays.stream(draw(1, 720, 0)).flatMapToDouble(Arrays::stream).average().orElseThrow(),
				0.001);
	}

	@Test
	void repairsTakeTheirMeanTimeAndHaveNoMemory() throws Exception {
		// An hour is spent wholly out with probability 0.2 exp(-1/10), and wholly in service with 0.8 exp(-1/40).
		double[] all = Arrays.stream(draw(1, 1, 0)).flatMapToDouble(Arrays::stream).toArray();
		double out = 1 - Arrays.stream(all).average().orElseThrow();
		double whollyOut = Arrays.stream(all).filter(share -> share == 0).count() / (double) all.length;
		double whollyIn = Arrays.stream(all).filter(share -> share == 1).count() / (double) all.length;
		assertEquals(10, -1 / Math.log(whollyOut / out), 0.7);
		assertEquals(40, -1 / Math.log(whollyIn / (1 - out)), 2.8);
	}

	@Test
	void theSeedFixesThemAndPlantsFailIndependently() throws Exception {
		double[][] first = draw(1, 1, 0);
		assertTrue(Arrays.deepEquals(first, draw(1, 1, 0)));
		assertFalse(Arrays.deepEquals(first, draw(2, 1, 0)));
		double[][] second = draw(1, 1, 1);
		assertEquals(0.2 * 0.2,
				IntStream.range(0, first.length * HOURS)
						.mapToDouble(i -> (1 - first[i / HOURS][i % HOURS]) * (1 - second[i / HOURS][i % HOURS]))
						.average().orElseThrow(),
				0.006);
	}

	private static double[][] draw(int seed, int hours, int plant) throws Exception {
		Study study = Fixtures.parse("""
				[markets]
				name
				M
				[thermal]
				name,market,max_mw,forced_outage_rate,repair_h
				A,M,100,0.2,10
				B,M,100,0.2,10
				[periods]
				period,hours
				"""
				+ IntStream.range(0, HOURS).mapToObj(t -> "t" + t + "," + hours + "\n").collect(Collectors.joining()));
		study.getSettings().setSeed(seed);
		return new StudyScenarios(study).rows(CaudalPackage.Literals.STUDY__AVAILABILITY).stream()
				.filter(row -> row.subject() == study.getThermalPlants().get(plant)).map(row -> row.values().toArray())
				.toArray(double[][]::new);
	}
}
