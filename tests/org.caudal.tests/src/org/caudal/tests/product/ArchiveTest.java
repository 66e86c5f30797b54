package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive, unpacked outside the checkout in a path with spaces and accents, and run from elsewhere. */
@EnabledOnOs(OS.LINUX)
class ArchiveTest {
	private static final double PROFIT = 78_280_695_441.72;

	private static Path unpacked;

	@TempDir
	private Path folder;

	private final Map<String, String> environment = new HashMap<>();
	private List<String> prefix = List.of();

	@BeforeAll
	static void unpackOnce(@TempDir Path shared) throws Exception {
		unpacked = unpack(shared);
	}

	private static Path unpack(Path parent) throws Exception {
		String ending = "-linux-" + System.getProperty("osgi.arch") + ".tar.gz";
		Path target = Files.createDirectories(parent.resolve("Planeación del año"));
		try (Stream<Path> archives = Files.list(Project.ROOT.resolve("releng/org.caudal.archives/target/archives"))) {
			Path archive = archives.filter(file -> file.toString().endsWith(ending)).findFirst().orElseThrow();
			assertEquals(0, new ProcessBuilder("tar", "-xzf", archive.toString()).directory(target.toFile()).start()
					.waitFor());
			return target.resolve(archive.getFileName().toString().replace(ending, ""));
		}
	}

	private CommandRun run(Object... words) throws IOException, InterruptedException {
		List<String> command = new ArrayList<>(prefix);
		Arrays.stream(words).map(Object::toString).forEach(command::add);
		Path err = Files.createTempFile(folder, ".stderr", "");
		ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
		builder.environment().keySet()
				.removeIf(name -> name.matches("(WAYLAND_)?DISPLAY|LC_.*|.*JAVA_(TOOL_)?OPTIONS"));
		// Where this locale is not installed, it acts as the C locale.
		builder.environment().put("LANG", "es_CO.UTF-8");
		builder.environment().put("CAUDAL_HOME", folder.resolve("carpeta de José").toString());
		builder.environment().put("CAUDAL_RECORD_CLASSES", "never");
		builder.environment().putAll(environment);
		Process process = builder.start();
		String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		return new CommandRun(process.waitFor(), out, Files.readString(err));
	}

	private void assertSolves(Path script, Object study, String solver) throws Exception {
		CommandRun run = run(script, "solve", study, "--solver", solver, "--gap", "0", "--json").expect(0);
		assertEquals(PROFIT, run.json().get("objective").getAsDouble(), 1);
		assertFalse(run.err().contains("WARNING"), run.err());
	}

	private void assertRefuses(Path home, String... words) throws Exception {
		String err = run(home.resolve("caudal")).expect(2).err();
		assertEquals(1, err.lines().count(), err);
		Fixtures.assertMentions(err, words);
	}

	@Test
	void solvesAnExampleFromAnotherFolderAndThroughLinks() throws Exception {
		assertSolves(unpacked.resolve("caudal"), unpacked.resolve("examples/colombia-2013"), "highs");

		Path bin = Files.createDirectory(folder.resolve("mis órdenes"));
		Files.createSymbolicLink(bin.resolve("relative"), bin.relativize(unpacked.resolve("caudal")));
		Path link = Files.createSymbolicLink(folder.resolve("caudal"), bin.resolve("relative"));
		run(link, "example", "colombia-2013", "mi región").expect(0);
		assertSolves(link, "mi región", "highs");
	}

	@Test
	void recordsItsClassesAndStartsFromThemUnlessTheyAreCutShort() throws Exception {
		assumeTrue(Files.exists(Path.of(System.getProperty("java.home"), "lib/server/classes.jsa")));
		environment.put("JAVA_HOME", System.getProperty("java.home"));
		environment.put("CAUDAL_RECORD_CLASSES", "now");
		environment.put("CAUDAL_JAVA_OPTIONS", "-Xlog:class+load:file=loaded.txt");
		assertEquals(new CommandRun(0, "Caudal 1.0.0\n", ""), run(unpacked.resolve("caudal"), "--version"));

		String loaded = Files.readString(folder.resolve("loaded.txt"));
		Fixtures.assertMentions(loaded, "org.caudal.cli.Commands source: shared objects file",
				"EclipseStarter source: shared objects file");
		assertFalse(loaded.contains("org.apache.felix.scr"), "Declarative services were started");

		run("sh", "-c", "chmod u+w \"$0\"/*.jsa && truncate -s 9M \"$0\"/*.jsa",
				unpacked.resolve("configuration/classes")).expect(0);
		environment.put("CAUDAL_RECORD_CLASSES", "never");
		assertEquals(new CommandRun(0, "Caudal 1.0.0\n", ""), run(unpacked.resolve("caudal"), "--version"));
	}

	@Test
	void solvesAndInstallsWhenItsFolderIsReadOnly() throws Exception {
		Path home = unpack(folder);
		Path script = home.resolve("caudal");
		Path study = home.resolve("examples/colombia-2013");
		run("chmod", "-R", "a-w", home).expect(0);
		try {
			if (Files.isWritable(home)) {
				// Root ignores permissions until it gives up this capability.
				prefix = List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override");
				assumeTrue(run("true").exitCode() == 0, "Root cannot give up its right to write here");
			}
			run("touch", home.resolve("configuration/probe")).expect(1);

			assertSolves(script, study, "highs");
			run(script, "plugins", "install", "scip").expect(0);
			assertSolves(script, study, "scip");

			environment.put("CAUDAL_HOME", home.resolve("user").toString());
			assertRefuses(home, "set CAUDAL_HOME");
		} finally {
			prefix = List.of();
			run("chmod", "-R", "u+w", home);
		}
	}

	@Test
	void hasTheLicencesOfWhatItBundlesAndNoOtherPlatformsLibraries() throws Exception {
		Path licences = unpacked.resolve("licenses");
		Fixtures.assertMentions(Files.readString(licences.resolve("INDEX.md")), "| HiGHS |", "| SCIP |", "| poi |",
				"| xmlbeans |", "| ojalgo |", "| org.eclipse.swtchart |", "| org.eclipse.osgi |", "| protobuf-java |");
		for (String text : List.of("poi/META-INF/NOTICE", "HiGHS/NOTICE", "standard/MIT.txt", "standard/EPL-2.0.txt")) {
			assertTrue(Files.size(licences.resolve(text)) > 0, text);
		}
		try (Stream<Path> jars = Files.list(unpacked.resolve("site/plugins"))) {
			assertFalse(jars.anyMatch(jar -> jar.getFileName().toString().contains(".win32.")));
		}
	}

	@Test
	void hasTheManual() throws Exception {
		Fixtures.assertMentions(Files.readString(unpacked.resolve("manual/index.html")), "href=\"tutorial.html\"");
	}

	@Test
	void aMissingOrOldJavaGetsOneSentence() throws Exception {
		Path jdk = folder.resolve("old jdk");
		environment.put("JAVA_HOME", jdk.toString());
		assertRefuses(unpacked, "Java 17 or newer", "was not found");

		standInForJava(jdk, "echo 'java version \"1.8.0_402\"' >&2");
		assertRefuses(unpacked, "Java 17 or newer", "is version 1.8.0_402");

		Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"11.0.22\"\nJAVA_VERSION_DATE=\"2024-01-16\"\n");
		assertRefuses(unpacked, "Java 17 or newer", "is version 11.0.22");
	}

	@Test
	void prefersItsOwnJavaAndStartsItOnlyOnce() throws Exception {
		Path script = Files.copy(unpacked.resolve("caudal"), folder.resolve("caudal"));
		standInForJava(folder.resolve("runtime"), "echo started >>starts");
		Files.writeString(folder.resolve("runtime/release"), "JAVA_VERSION=\"17\"\n");
		environment.put("JAVA_HOME", folder.resolve("absent").toString());
		run("sh", script, "--version").expect(0);
		assertEquals("started\n", Files.readString(folder.resolve("starts")));
	}

	private static void standInForJava(Path home, String line) throws IOException {
		Path java = Files.createDirectories(home.resolve("bin")).resolve("java");
		assertTrue(Files.writeString(java, "#!/bin/sh\n" + line + "\n").toFile().setExecutable(true));
	}

	@Test
	void aDeadDisplayOrNoGtkGetsOneSentence() throws Exception {
		environment.put("DISPLAY", "unix/:" + IntStream.iterate(700, number -> number + 1)
				.filter(number -> !Files.exists(Path.of("/tmp/.X11-unix/X" + number))).findFirst().orElseThrow());
		assertRefuses(unpacked, "needs a graphical display");

		Files.createFile(folder.resolve("libgtk-3.so.0"));
		Files.createFile(folder.resolve("libgtk-4.so.1"));
		environment.put("LD_LIBRARY_PATH", folder.toString());
		assertRefuses(unpacked, "GTK 3");
	}
}
