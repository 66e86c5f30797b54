package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.model.Study;
import org.caudal.model.validation.StudyValidator;
import org.caudal.optimization.Status;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Batteries, against cases worked by hand and against a search of every whole-numbered schedule. */
class BatteryTest {
	private static Study study(String battery, String prices) throws Exception {
		return Fixtures.parse("""
				[study]
				setting,value
				reliability,0
				[periods]
				period,hours
				t1,1
				t2,1
				t3,1
				t4,1
				[markets]
				name
				M
				[batteries]
				name,market,max_mw,charge_mw,max_mwh,initial_mwh,final_mwh,charge_efficiency,variable_cost_per_mwh
				B,M,%s
				[prices]
				scenario,market,t1,t2,t3,t4
				s,M,%s""".formatted(battery, prices));
	}

	@Test
	void aFullBatteryIsNotPaidToWasteEnergy() throws Exception {
		// Going both ways at once would take 5 MW at -10 in each hour. It can only empty at -10, and fill twice that.
		Result result = Fixtures.solve(study("10,,5,5,,0.5,0", "-10,-10,0,0"));
		assertEquals(-50 + 100, result.objective(), 1e-6);
	}

	@Test
	void anUnreachableFinalEnergyIsDiagnosed() throws Exception {
		Result result = Fixtures.solve(study("10,1,20,0,10,0.5,0", "1,1,1,1"));
		assertEquals(Status.INFEASIBLE, result.status());
		Fixtures.assertMentions(String.join(" ", result.messages()), "B cannot reach its final energy: 8 MWh short");
	}

	@Test
	void storedEnergyIsWorthTheBestPriceThatIsLeft() throws Exception {
		// It is idle in t1, t3 and t4, where its mode must not hide what it could do.
		Result result = Fixtures.solve(study("10,0.001,20,4,0,0.1,2", "30,50,40,20"));
		assertArrayEquals(new double[] { 48, 48, 38, 18 },
				Fixtures.values(result, Quantity.MARGINAL_STORAGE_VALUE_PER_MWH, "B"), 1e-6);
	}

	@Test
	void limitsThatCrossAreErrors() throws Exception {
		Fixtures.assertMentions(StudyValidator.problems(study("10,,5,6,7,1,0", "1,1,1,1")).toString(),
				"6 is above max_mwh", "7 is above max_mwh");
	}

	@ParameterizedTest
	@ValueSource(strings = { "highs", "ojalgo" })
	void matchesEveryWholeSchedule(String solver) throws Exception {
		Random random = new Random(13);
		for (int trial = 0; trial < 25; trial++) {
			int[] prices = random.ints(4, -20, 60).toArray();
			int[] limits = { 1 + random.nextInt(4), 2 + 2 * random.nextInt(3), 3 + random.nextInt(4),
					random.nextInt(4) };
			Study study = study("%d,%d,%d,%d,,0.5,3".formatted(limits[0], limits[1], limits[2], limits[3]),
					Arrays.stream(prices).mapToObj(Integer::toString).collect(Collectors.joining(",")));
			assertEquals(best(prices, limits, 0, limits[3]), Fixtures.solve(study, "mixing", solver).objective(), 1e-6);
		}
	}

	/** With whole limits, some best schedule stores whole MWh. Each one stored takes 2 from the market. */
	private static double best(int[] prices, int[] limits, int t, int stored) {
		if (t == prices.length) {
			return stored >= limits[3] ? 0 : Double.NEGATIVE_INFINITY;
		}
		return IntStream.rangeClosed(-limits[0], limits[1] / 2)
				.filter(gain -> stored + gain >= 0 && stored + gain <= limits[2])
				.mapToDouble(gain -> (gain > 0 ? -2 * gain * prices[t] : -gain * (prices[t] - 3))
						+ best(prices, limits, t + 1, stored + gain))
				.max().orElseThrow();
	}
}
