package org.caudal.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.apache.commons.io.file.PathUtils;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonObject;

/** Installing and removing plug-ins, on a copy of the built product. */
class UpdateSiteTest {
	private static final Path SITE = Project.ROOT.resolve("releng/org.caudal.site/target");
	private static final Path COLOMBIA = Project.study("colombia-2013");

	@TempDir
	private Path folder;

	private Path product;

	@BeforeEach
	void copyTheProduct() throws IOException {
		product = folder.resolve("Caudal copy");
		PathUtils.copyDirectory(CommandRun.launcher().getParent(), product);
		PathUtils.copyDirectory(SITE.resolve("repository"), product.resolve("site"));
	}

	private CommandRun caudal(Object... arguments) throws Exception {
		return CommandRun.ofScript(product.resolve("caudal"), folder, "", arguments);
	}

	private double profit(String option, String id) throws Exception {
		JsonObject json = caudal("solve", COLOMBIA, option, id, "--gap", "0", "--json").expect(0).json();
		assertEquals(id, json.get(option.substring(2)).getAsString());
		return json.get("objective").getAsDouble();
	}

	@Test
	void scipIsAbsentThenInstalledUsedAndRemoved() throws Exception {
		Fixtures.assertMentions(caudal("solve", COLOMBIA, "--solver", "scip").expect(2).err(),
				"caudal plugins install scip");
		caudal("plugins", "install", "scip").expect(0);
		assertEquals("scip\n", caudal("plugins", "list", "--installed").expect(0).out());
		assertEquals(78_280_695_441.72, profit("--solver", "scip"), 1);
		caudal("plugins", "remove", "scip").expect(0);
		assertFalse(caudal("plugins", "list").expect(0).out().contains("scip"));
	}

	@Test
	void aDamagedSiteLeavesTheProductWorkingAndTheZipThenInstalls() throws Exception {
		try (Stream<Path> jars = Files.list(product.resolve("site/plugins"))) {
			Files.writeString(jars.filter(jar -> jar.getFileName().toString().startsWith("org.caudal.solver.external_"))
					.findFirst().orElseThrow(), "cut short");
		}
		Fixtures.assertMentions(caudal("plugins", "install", "external").expect(2).err(), "was not installed");
		assertEquals("", caudal("plugins", "list", "--installed").expect(0).out());
		assertEquals(78_280_695_441.72, profit("--solver", "highs"), 1);
		caudal("plugins", "install", "external", "--site", SITE.resolve("caudal-site.zip")).expect(0);
		assertEquals(78_280_695_441.72, profit("--solver", "cbc"), 1);
	}

	@Test
	void theSamplePlugInBuildsAgainstTheSiteAloneAndIsUsed() throws Exception {
		Path sample = folder.resolve("bonferroni");
		PathUtils.copyDirectory(Project.ROOT.resolve("samples/bonferroni"), sample);
		Path log = folder.resolve("build.log");
		Process maven = new ProcessBuilder(System.getProperty("caudal.maven"), "-B", "-ntp",
				"-Dmaven.repo.local=" + System.getProperty("caudal.mavenRepository"),
				"-Dcaudal.site=" + SITE.resolve("repository").toUri(), "clean", "verify").directory(sample.toFile())
				.redirectErrorStream(true).redirectOutput(log.toFile()).start();
		int exitCode = maven.waitFor();
		assertEquals(0, exitCode, Files.readString(log));
		Fixtures.assertMentions(Files.readString(log), "Tests run: 4, Failures: 0, Errors: 0");

		caudal("plugins", "install", "bonferroni", "--site", sample.resolve("site/target/repository")).expect(0);
		// Each of two periods may miss 15%, which is one scenario of ten: 90 MW twice, at a loss of 20.
		assertEquals(-3600, caudal("solve", Project.study("exact-threshold"), "--method", "bonferroni", "--json")
				.expect(0).json().get("objective").getAsDouble(), 1e-6);
		caudal("plugins", "remove", "bonferroni").expect(0);
		caudal("solve", COLOMBIA, "--method", "bonferroni").expect(2);
	}

	@Test
	void siriusComesFromTheSitesReferredToOrFromAMirrorAndOtherwiseIsNamed() throws Exception {
		Path official = folder.resolve("official");
		referTo(official);
		Fixtures.assertMentions(caudal("plugins", "install", "sirius").expect(2).err(),
				"org.eclipse.sirius.diagram.ui [7.0.0,8.0.0)",
				"org.eclipse.sirius.common.acceleo.aql", "could not be reached", official.toString(), "--site FOLDER");
		assertEquals("", caudal("plugins", "list", "--installed").expect(0).out());

		Path mirror = standInForSirius(folder.resolve("mirror"));
		caudal("plugins", "install", "sirius", "--site", mirror).expect(0);
		assertEquals(78_280_695_441.72, profit("--solver", "highs"), 1);
		caudal("plugins", "remove", "sirius").expect(0);

		Files.move(mirror, official);
		caudal("plugins", "install", "sirius").expect(0);
		assertEquals("sirius\n", caudal("plugins", "list", "--installed").expect(0).out());
	}

	/** Points the references of the product's site at a folder, so that the test needs no network. */
	private void referTo(Path site) throws IOException {
		Files.deleteIfExists(product.resolve("site/content.xml.xz"));
		Files.deleteIfExists(product.resolve("site/p2.index"));
		try (FileSystem jar = FileSystems.newFileSystem(product.resolve("site/content.jar"))) {
			String content = Files.readString(jar.getPath("content.xml"));
			Fixtures.assertMentions(content, "https://download.eclipse.org/sirius/updates/");
			Files.writeString(jar.getPath("content.xml"),
					content.replaceAll("https://download\\.eclipse\\.org[^']*", site.toUri().toString()));
		}
	}

	/** A site that has the names of Sirius's bundles, and none of their content. */
	private static Path standInForSirius(Path site) throws IOException {
		String units = Files.readAllLines(Project.ROOT.resolve("features/org.caudal.sirius.feature/p2.inf")).stream()
				.filter(line -> line.contains(".name = "))
				.map(line -> """
						<unit id='%1$s' version='7.5.0'><provides>
						<provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='7.5.0'/>
						<provided namespace='osgi.bundle' name='%1$s' version='7.5.0'/>
						</provides></unit>""".formatted(line.split(" = ")[1])).collect(Collectors.joining());
		Files.writeString(Files.createDirectories(site).resolve("content.xml"), """
				<?xml version='1.0'?><?metadataRepository version='1.2.0'?>
				<repository name='Stand-in' version='1'
				type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
				<units>%s</units></repository>""".formatted(units));
		return site;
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
