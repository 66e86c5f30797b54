package org.caudal.tests.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import com.google.gson.JsonObject;

/** Sweeps that train a policy in each run. */
class PolicySweepTest {
	@TempDir
	Path folder;

	private static CommandRun sweep(Path study, Object... options) {
		return CommandRun.of(Stream.concat(Stream.of("sweep", study), Stream.of(options)).toArray());
	}

	private static double[] figures(JsonObject json, String group, String field) {
		return json.getAsJsonArray("runs").asList().stream()
				.mapToDouble(run -> run.getAsJsonObject().getAsJsonObject(group).get(field).getAsDouble()).toArray();
	}

	/** Half full, the first week burns 7,500, and hands on 100, 150 or 200 MWh, after which 12,500, 7,500 or 3,333. */
	@Test
	void eachRunHasItsPolicyAndKeepsItsBacktest() throws Exception {
		CommandRun run = sweep(Project.study("three-weeks"), "--policy", "--backtest", "--vary",
				"Lake.initial_hm3=0.36,0.72", "--out", folder).expect(0);
		Fixtures.assertMentions(run.out(), "2 of 2 runs have a policy", "flatter", "Backtest", "15,277.78");
		JsonObject saved = CommandRun.of("report", folder, folder.resolve("page.html"), "--json").expect(0).json();
		assertArrayEquals(new double[] { 15_277.78, 8333.33 }, figures(saved, "policy", "mean"), 0.01);
		assertEquals(
				CommandRun.of("policy", Project.study("three-weeks"), "--backtest", "--json").json()
						.getAsJsonObject("backtest").get("policy").getAsDouble(),
				figures(saved, "policy", "backtest")[1], 1e-6);
		Fixtures.assertMentions(Files.readString(folder.resolve("runs.csv")), "policy.backtest");
	}

	/** In one stage, a policy signs what a plan does: nothing for the mean, and 40% for CVaR. */
	@Test
	void theRiskWeightChangesTheShareSigned() {
		JsonObject json = sweep(Project.study("hedge"), "--policy", "--vary", "risk_weight=0,1", "--json").expect(0)
				.json();
		assertArrayEquals(new double[] { 0, 0.4 }, figures(json, "signed", "Forward"), 1e-3);
	}

	@Test
	void aRunWithBadInputDoesNotStopTheOthers() {
		Fixtures.assertMentions(
				sweep(Project.study("three-weeks"), "--policy", "--vary", "Lake.initial_hm3=0.72,9").expect(0).out(),
				"1 of 2 runs have a policy", "refused");
	}

	@ParameterizedTest
	@CsvSource({ "--policy --frontier, --vary risk_weight", "--backtest --vary seed=1, Add --policy",
			"--policy --methods mixing, only on plans" })
	void whatIsOnlyForTheOtherKindIsRefused(String options, String remedy) {
		Fixtures.assertMentions(sweep(Project.study("hedge"), (Object[]) options.split(" ")).expect(2).err(), remedy);
	}
}
