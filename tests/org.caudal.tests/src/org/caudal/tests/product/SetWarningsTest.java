package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;

import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values on the command line that may not do what was meant. The commands still run, and say so. */
class SetWarningsTest {
	private static final Path THRESHOLD = Project.study("exact-threshold");
	private static final Path RIVER = Project.study("low-river");

	@Test
	void aPointBeforeThreeDigitsStaysADecimalPoint() {
		CommandRun run = CommandRun.of("solve", THRESHOLD, "--json", "--set", "reliability=1", "--set",
				"G.variable_cost_per_mwh=11.000").expect(0);
		// 100 MW twice, at a loss of 1 for each MWh.
		assertEquals(-200, run.json().get("objective").getAsDouble(), 1e-6);
		Fixtures.assertMentions(run.err(), "read as 11,", "means 11000");
		Fixtures.assertMentions(run.json().get("messages").toString(), "means 11000");
		Fixtures.assertMentions(CommandRun.of("solve", THRESHOLD, "--time-limit", "30.000").expect(0).err(), "30000");
		Fixtures.assertMentions(CommandRun.of("solve", THRESHOLD, "--set", "G.max_mw=200,000").expect(2).err(),
				"200000 or 200");
	}

	@ParameterizedTest
	@CsvSource({ "R.inflow_m3s, 3 to 8 m³/s, series table", "H.turbine_efficiency, Replaced by, mw_per_m3s" })
	void aValueThatIsNotUsedIsPointedOut(String column, String cause, String remedy) {
		Fixtures.assertMentions(CommandRun.of("solve", RIVER, "--set", column + "=1").expect(0).err(), cause, remedy,
				"does not change the plan");
		Fixtures.assertMentions(CommandRun.of("sweep", RIVER, "--vary", column + "=0.5,1").expect(0).out()
				.replaceAll("\\s+", " "), cause, remedy, "does not change the plan");
	}

	@Test
	void aLaterAssignmentMayClearWhatReplacesAnEarlierOne() {
		assertEquals("", CommandRun.of("solve", RIVER, "--set", "H.head_m=100", "--set", "H.turbine_efficiency=1",
				"--set", "H.generator_efficiency=1", "--set", "H.mw_per_m3s=").expect(0).err());
	}

	@Test
	void aSweepTakesStepsWithThreeDecimalsAndDoubtsOnlyWhatWasTyped() {
		String steps = CommandRun.of("sweep", THRESHOLD, "--json", "--vary", "G.min_mw=1.1:1.15:0.025").expect(0).out();
		Fixtures.assertMentions(steps, "1.125");
		assertFalse(steps.contains("was read as"));
		Fixtures.assertMentions(CommandRun.of("sweep", THRESHOLD, "--json", "--vary", "G.max_mw=150.000,200.000")
				.expect(0).out(), "means 150000");
	}
}
