package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.apache.commons.io.file.PathUtils;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.caudal.tests.install.Identity;
import org.caudal.tests.install.LoopbackServer;
import org.caudal.tests.install.Publisher;
import org.caudal.tests.install.TinySite;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonObject;

/** Installing and removing plug-ins, on a copy of the built product. */
class UpdateSiteTest {
	private static final Path SITE = Project.ROOT.resolve("releng/org.caudal.site/target");
	private static final String ECLIPSE = "https://download.eclipse.org/";
	private static final Path COLOMBIA = Project.study("colombia-2013");

	@TempDir
	private Path folder;

	private Path product;
	/** These runs are too short to gain from the optimising compiler. */
	private String javaOptions = "-XX:TieredStopAtLevel=1";

	@BeforeEach
	void copyTheProduct() throws IOException {
		product = folder.resolve("Caudal copy");
		PathUtils.copyDirectory(CommandRun.launcher().getParent(), product);
		PathUtils.copyDirectory(SITE.resolve("repository"), product.resolve("site"));
	}

	private CommandRun caudal(Object... arguments) throws Exception {
		return CommandRun.ofScript(product.resolve("caudal"), folder, javaOptions, arguments);
	}

	private double profit(String option, String id) throws Exception {
		JsonObject json = caudal("solve", COLOMBIA, option, id, "--gap", "0", "--json").expect(0).json();
		assertEquals(id, json.get(option.substring(2)).getAsString());
		return json.get("objective").getAsDouble();
	}

	/** One story, since each change makes the product's next start a slow one. */
	@Test
	void thePlugInsOfCaudalsSiteAreInstalledUsedAndRemoved() throws Exception {
		Identity identity = Identity.create(folder);
		javaOptions += " " + identity.javaOptions();
		try (LoopbackServer eclipse = new LoopbackServer(folder.resolve("eclipse"),
				identity.context().getServerSocketFactory())) {
			referTo(eclipse.address("/"));
			Fixtures.assertMentions(caudal("solve", COLOMBIA, "--solver", "scip").expect(2).err(),
					"caudal plugins install scip");
			assertFalse(caudal("plugins", "install", "scip").expect(0).err().contains("signed"));
			assertEquals(0, eclipse.visits());
			assertEquals(78_280_695_441.72, profit("--solver", "scip"), 1);

			Publisher publisher = new Publisher("Stand-in for Sirius");
			standInForSirius(eclipse.folder("/sirius/updates/releases/7.5.0/2025-09"), publisher);
			Fixtures.assertMentions(
					caudal("plugins", "install", "sirius", "--trust-key", publisher.fingerprint()).expect(0).err(),
					"Signed by Stand-in for Sirius");
		}
		caudal("plugins", "remove", "scip").expect(0);
		assertEquals("sirius\n", caudal("plugins", "list", "--installed").expect(0).out());
	}

	/** Points the references of the product's site at a server, so that the test needs no network. */
	private void referTo(String server) throws IOException {
		Files.deleteIfExists(product.resolve("site/content.xml.xz"));
		Files.deleteIfExists(product.resolve("site/p2.index"));
		try (FileSystem jar = FileSystems.newFileSystem(product.resolve("site/content.jar"))) {
			String content = Files.readString(jar.getPath("content.xml"));
			List<String> references = content.lines().filter(line -> line.contains("<repository uri=")).toList();
			Fixtures.assertMentions(references.toString(), "/sirius/", "/acceleo/", "/releases/2025-12");
			// p2's dialog would contact one that is enabled, whatever it installs.
			references.forEach(reference -> Fixtures.assertMentions(reference, ECLIPSE, "options='0'"));
			Files.writeString(jar.getPath("content.xml"), content.replace(ECLIPSE, server));
		}
	}

	/** A site that has the names of Sirius's bundles, and none of their content. */
	private static void standInForSirius(Path folder, Publisher publisher) throws Exception {
		TinySite site = new TinySite(folder).keyOf(publisher);
		for (String line : Files.readAllLines(Project.ROOT.resolve("features/org.caudal.sirius.feature/p2.inf"))) {
			if (line.contains(".name = ")) {
				String bundle = line.split(" = ")[1];
				site.bundle(bundle).signed(bundle, publisher);
			}
		}
		site.write();
	}

	@Test
	void aDamagedSiteLeavesTheProductWorkingAndTheZipThenInstalls() throws Exception {
		try (Stream<Path> jars = Files.list(product.resolve("site/plugins"))) {
			Files.writeString(jars.filter(jar -> jar.getFileName().toString().startsWith("org.caudal.solver.external_"))
					.findFirst().orElseThrow(), "cut short");
		}
		Fixtures.assertMentions(caudal("plugins", "install", "external").expect(2).err(), "was not installed");
		caudal("plugins", "install", "external", "--site", SITE.resolve("caudal-site.zip")).expect(0);
		assertEquals(78_280_695_441.72, profit("--solver", "cbc"), 1);
	}

	@Test
	void theSamplePlugInBuildsAgainstTheSiteAloneAndIsUsed() throws Exception {
		Path sample = folder.resolve("bonferroni");
		PathUtils.copyDirectory(Project.ROOT.resolve("samples/bonferroni"), sample);
		Path log = folder.resolve("build.log");
		ProcessBuilder maven = new ProcessBuilder(System.getProperty("caudal.maven"), "-B", "-ntp",
				"-Dmaven.repo.local=" + System.getProperty("caudal.mavenRepository"),
				"-Dcaudal.site=" + SITE.resolve("repository").toUri(), "clean", "verify").directory(sample.toFile())
				.redirectErrorStream(true).redirectOutput(log.toFile());
		maven.environment().merge("MAVEN_OPTS", javaOptions, (given, added) -> given + " " + added);
		int exitCode = maven.start().waitFor();
		assertEquals(0, exitCode, Files.readString(log));
		Fixtures.assertMentions(Files.readString(log), "Tests run: 4, Failures: 0, Errors: 0");

		caudal("plugins", "install", "bonferroni", "--site", sample.resolve("site/target/repository")).expect(0);
		// Each of two periods may miss 15%, which is one scenario of ten: 90 MW twice, at a loss of 20.
		assertEquals(-3600, caudal("solve", Project.study("exact-threshold"), "--method", "bonferroni", "--json")
				.expect(0).json().get("objective").getAsDouble(), 1e-6);
	}

	@Test
	void aPlugInThatCannotLoadIsNamedAndTheOthersGoOn() throws Exception {
		try (Stream<Path> jars = Files.list(product.resolve("plugins"));
				FileSystem jar = FileSystems.newFileSystem(
						jars.filter(path -> path.getFileName().toString().startsWith("org.caudal.solver.highs_"))
								.findFirst().orElseThrow())) {
			Files.writeString(jar.getPath("org/caudal/solver/highs/HighsSolver.class"), "not a class");
		}
		Fixtures.assertMentions(caudal("plugins", "list").expect(0).out(),
				"The plug-in org.caudal.solver.highs could not be loaded");
		assertEquals("ojalgo", caudal("solve", COLOMBIA, "--json").expect(0).json().get("solver").getAsString());
	}
}
