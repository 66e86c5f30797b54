package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import com.google.gson.JsonObject;

/** The commands, their output and their exit codes. */
class CommandsTest {
	private static final Path THRESHOLD = Project.study("exact-threshold");

	@TempDir
	private Path folder;

	@Test
	void jsonHasThePromisedFields() {
		JsonObject json = CommandRun.of("solve", THRESHOLD, "--json", "--solver", "OjAlgo").expect(0).json();
		assertTrue(json.keySet().containsAll(
				List.of("status", "objective", "bound", "gap", "method", "solver", "seconds", "reliability",
						"demand_levels_mw", "net_mw", "output_mw", "volume_hm3", "spill_m3s", "messages")));
		assertEquals("optimal", json.get("status").getAsString());
		assertEquals("ojalgo", json.get("solver").getAsString());
		assertEquals(-3400, json.get("objective").getAsDouble(), 1e-6);
		assertEquals(0.7, json.getAsJsonObject("reliability").get("achieved").getAsDouble());
	}

	@Test
	void setChangesSettingsAndColumns() {
		// Covering all ten scenarios takes 100 MW twice, at a loss of 1 for each MWh.
		assertEquals(-200, CommandRun
				.of("solve", THRESHOLD, "--json", "--set", "reliability=100%", "--set", "g.variable_cost_per_mwh=11")
				.expect(0).json().get("objective").getAsDouble(), 1e-6);
	}

	@ParameterizedTest
	@CsvSource({ "--set, G.max_mww=3, \"max_mw\"", "--set, reliability=2, --set reliability=2",
			"--set, nonsense, a name and a value",
			"--method, pattren, \"pattern\"", "--solver, higs, \"highs\"", "--gap, -1, negative",
			"--time-limit, soon, not a number", "--jsn, x, --json" })
	void badUsageIsExitTwo(String option, String value, String complaint) {
		CommandRun run = CommandRun.of("solve", THRESHOLD, option, value).expect(2);
		assertEquals("", run.out());
		Fixtures.assertMentions(run.err(), complaint);
	}

	@Test
	void noPlanHasItsOwnExitCodes() {
		assertEquals("infeasible", CommandRun.of("solve", Project.study("short-of-capacity"), "--json").expect(3).json()
				.get("status").getAsString());
		JsonObject stopped = CommandRun.of("solve", THRESHOLD, "--json", "--time-limit", "0").expect(4).json();
		assertEquals("stopped", stopped.get("status").getAsString());
		assertTrue(stopped.get("objective").isJsonNull());
	}

	@Test
	void outWritesTablesAndLeavesNoneStale() throws IOException {
		CommandRun.of("solve", Project.study("water-value"), "--out", folder).expect(0);
		assertEquals("period,H\nt1,0\nt2,50\n", Files.readString(folder.resolve("output_mw.csv")));
		CommandRun.of("solve", THRESHOLD, "--out", folder).expect(0);
		assertFalse(Files.exists(folder.resolve("volume_hm3.csv")));
		Fixtures.assertMentions(Files.readString(folder.resolve("summary.csv")), "objective,-3400\n",
				"reliability.achieved,0.7\n");
	}

	@Test
	void checkListsProblemsOnStandardOutput() throws IOException {
		CommandRun.of("check", THRESHOLD).expect(0);
		Project.edit(Project.copy("exact-threshold", folder).resolve("thermal.csv"), "200", "x");
		Fixtures.assertMentions(CommandRun.of("check", folder).expect(2).out(), "column max_mw (G)");
	}

	@Test
	void aMistypedCommandIsNotTakenForAStudy() {
		Fixtures.assertMentions(CommandRun.of("slove").expect(2).err(), "\"solve\"");
	}
}
