package org.caudal.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files of the checkout. The build says where it is. */
public final class Project {
	/** The top of the checkout. */
	public static final Path ROOT = Path.of(System.getProperty("caudal.root"));
	/** Whether tests of generated files are to write them anew, as {@code ./check --rewrite} asks. */
	public static final boolean REWRITE = Boolean.getBoolean("caudal.rewrite");

	private Project() {
	}

	/** An example or a test case, by name. */
	public static Path study(String name) {
		Path example = ROOT.resolve("examples").resolve(name);
		return Files.exists(example) ? example : ROOT.resolve("tests/cases").resolve(name);
	}

	/** A public data file that is kept beside the checkout. The test is skipped where it is absent. */
	public static Path publicData(String name) {
		Path file = ROOT.resolveSibling("shared/data").resolve(name);
		assumeTrue(Files.exists(file), "Public data is not part of the project");
		return file;
	}

	/** Copies a study's tables into a folder. */
	public static Path copy(String name, Path folder) throws IOException {
		Files.createDirectories(folder);
		try (Stream<Path> tables = Files.list(study(name))) {
			for (Path table : tables.filter(Files::isRegularFile).toList()) {
				Files.write(folder.resolve(table.getFileName()), Files.readAllBytes(table));
			}
		}
		return folder;
	}

	/** A copy of a study's file or folder, among what the build leaves behind. */
	public static Path scratchCopy(Path study) {
		try {
			Path folder = Files.createTempDirectory(Files.createDirectories(ROOT.resolve("tests/target")), "study");
			Path copy = folder.resolve(study.getFileName());
			return Files.isDirectory(study) ? copy(study.getFileName().toString(), copy) : Files.copy(study, copy);
		} catch (IOException e) {
			throw new UncheckedIOException(e);
		}
	}

	/** Replaces the first occurrence of some text in a file, which must have it. */
	public static void edit(Path file, String from, String to) throws IOException {
		String text = Files.readString(file);
		assertTrue(text.contains(from), () -> file + " lacks " + from);
		Files.writeString(file, text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to)));
	}
}
