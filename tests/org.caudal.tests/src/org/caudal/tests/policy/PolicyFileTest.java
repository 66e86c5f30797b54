package org.caudal.tests.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.report.policy.PolicyFile;
import org.caudal.tests.Fixtures;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonObject;

/** Saving a policy, opening it, and training it further. */
class PolicyFileTest {
	private static final Path STUDY = Policies.CASES.resolve("mixed-stages");
	private static final double OPTIMUM = 1_311_659_713.63;

	@TempDir
	private Path folder;

	@Test
	void opensAsItWasAndTrainsFurther() {
		JsonObject first = CommandRun.of("policy", STUDY, "--iterations", 1, "--backtest", "--out", folder, "--json")
				.expect(0).json();
		assertEquals("feasible", first.get("status").getAsString());
		assertEquals(first, CommandRun.of("policy", folder, "--json").expect(0).json());
		JsonObject again = CommandRun.of("policy", folder, "--paths", 7, "--json").expect(0).json();
		assertEquals(first.get("water_values"), again.get("water_values"));
		assertEquals(7, again.getAsJsonObject("simulation").get("paths").getAsInt());
		JsonObject further = CommandRun.of("policy", STUDY, "--set", "name=Renamed", "--from", folder, "--json")
				.expect(0).json();
		Policies.assertClose(OPTIMUM, further.get("bound").getAsDouble(), 1e-5);
		Fixtures.assertMentions(
				CommandRun.of("policy", STUDY, "--set", "H1.max_mw=91", "--from", folder).expect(2).err(),
				"does not fit", "H1");
	}

	/** The file is never written again. */
	@Test
	void opensTheFirstFormat() throws Exception {
		PolicyResult saved = PolicyFile.read(Policies.CASES.resolve("format-1.caudalpolicy"));
		assertEquals(2, saved.iterations());
		assertEquals(4, saved.backtest().orElseThrow().scenarios().size());
		Policies.assertClose(OPTIMUM,
				new PolicyPlanner(saved.study()).trainFurther(saved, PolicyOptions.DEFAULT, PolicyMonitor.NONE).bound(),
				1e-5);
	}

	@Test
	void badInputIsNamed() throws IOException {
		Path broken = Files.writeString(folder.resolve("broken.caudalpolicy"), "nothing");
		Fixtures.assertMentions(CommandRun.of("policy", broken).expect(2).err(), "broken.caudalpolicy");
		Fixtures.assertMentions(CommandRun.of("policy", STUDY, "--from", STUDY).expect(2).err(), "not a policy");
		Fixtures.assertMentions(CommandRun.of("policy", STUDY, "--threads", 0).expect(2).err(), "--threads");
	}
}
