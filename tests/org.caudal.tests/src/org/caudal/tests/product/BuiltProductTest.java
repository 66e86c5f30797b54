package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonObject;

/** The product as the build leaves it, run through its start script. */
class BuiltProductTest {
	@TempDir
	private Path folder;

	@Test
	void copiesAnExampleToAWorkbookAndSolvesIt() throws Exception {
		CommandRun.ofProduct(folder, "", "example", "colombia-2013", "my study.xlsx").expect(0);
		CommandRun run = CommandRun.ofProduct(folder, "", "solve", "my study.xlsx").expect(0);
		Fixtures.assertMentions(run.out(), "78,280,695,441.72 COP", "heads are assumed", "highs");
		assertEquals("", run.err());
	}

	@Test
	void fallsBackWhenHighsCannotLoad() throws Exception {
		String broken = "-Dcaudal.highs.library=/no/such/library";
		JsonObject json = CommandRun.ofProduct(folder, broken, "solve", Project.study("least-cost"), "--json").expect(0)
				.json();
		assertEquals("ojalgo", json.get("solver").getAsString());
		assertEquals(32_440, json.get("objective").getAsDouble(), 1e-6);
		Fixtures.assertMentions(json.get("messages").toString(), "HiGHS is not available");
		CommandRun.ofProduct(folder, broken, "solve", Project.study("least-cost"), "--solver", "highs").expect(2);
	}

	/** A decoy is no library, so loading one would fail. */
	@Test
	@EnabledOnOs(OS.LINUX)
	void loadsNoLibraryFromTheCurrentFolder() throws Exception {
		for (String name : List.of("libpthread.so.0", "libstdc++.so.6", "libm.so.6", "libgcc_s.so.1")) {
			Files.writeString(folder.resolve(name), "decoy");
		}
		CommandRun.ofProduct(folder, "", "solve", Project.study("least-cost"), "--solver", "highs").expect(0);
	}

	@Test
	void describesItself() throws Exception {
		assertEquals("Caudal 1.0.0\n", CommandRun.ofProduct(folder, "", "--version").expect(0).out());
		Fixtures.assertMentions(CommandRun.ofProduct(folder, "", "plugins", "list").expect(0).out(), "highs", "ojalgo",
				"pattern", "mixing", "big-m", "classical", "mean");
	}

	@Test
	@EnabledOnOs(OS.LINUX)
	void saysThatTheWorkbenchNeedsADisplay() throws Exception {
		Fixtures.assertMentions(CommandRun.ofProduct(folder, "").expect(2).err(), "needs a graphical display");
	}
}
