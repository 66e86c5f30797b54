package org.caudal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.apache.commons.io.file.PathUtils;
import org.caudal.io.FileException;
import org.caudal.io.study.LoadedStudy;
import org.caudal.io.study.StudyFiles;
import org.caudal.model.Study;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.run.Contributions;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Quantity;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.junit.jupiter.api.condition.OS;

/** Makes and solves studies for tests. */
public final class Fixtures {
	/** The solvers of the base product. */
	public static final List<String> SOLVERS = List.of("highs", "ojalgo");
	/** The methods that are exact for the scenarios. */
	public static final List<String> EXACT_METHODS = List.of("pattern", "mixing", "big-m");

	private Fixtures() {
	}

	/** Writes tables into a folder. A line such as {@code [periods]} begins each table. */
	public static Path write(Path folder, String tables) throws IOException {
		Files.createDirectories(folder);
		for (String table : tables.strip().substring(1).split("\n\\[")) {
			String[] nameAndRows = table.split("\\]\n", 2);
			Files.writeString(folder.resolve(nameAndRows[0] + ".csv"), nameAndRows[1] + "\n");
		}
		return folder;
	}

	/** The study in some {@link #write tables}. */
	public static Study parse(String tables) throws IOException, FileException {
		Path folder = Files.createTempDirectory("caudal-test");
		try {
			return read(write(folder, tables));
		} finally {
			PathUtils.deleteDirectory(folder);
		}
	}

	/** A study that must be read without complaint. */
	public static Study read(Path path) throws FileException {
		LoadedStudy loaded = StudyFiles.read(path);
		assertEquals(List.of(), loaded.findings(List.of()));
		return loaded.study();
	}

	/** An example or a test case. */
	public static Study named(String name) throws FileException {
		return read(Project.study(name));
	}

	/** Solves to a gap of 0. */
	public static Result solve(Study study, String method, String solver) throws PlanningException {
		study.getSettings().setMethod(method);
		study.getSettings().setSolver(solver);
		return new Planner(study).solve(SolveOptions.DEFAULT.withGap(0), SolveMonitor.NONE);
	}

	/** Solves to a gap of 0 with the defaults. */
	public static Result solve(Study study) throws PlanningException {
		return solve(study, "mixing", "auto");
	}

	/** Fails if a solver cannot run on Linux, where ./check installs them all. Elsewhere the test is skipped. */
	public static void requireSolver(String id) {
		Optional<String> obstacle = Contributions.solver(id).orElseThrow().whyUnavailable();
		assumeTrue(OS.LINUX.isCurrentOs() || obstacle.isEmpty(), obstacle::get);
		assertEquals(Optional.empty(), obstacle, id);
	}

	/** One element's values in a result that has a plan. */
	public static double[] values(Result result, Quantity quantity, String element) {
		return result.plan().orElseThrow().schedule().all(quantity).get(element).toArray();
	}

	/** Fails unless a text has all the given parts. */
	public static void assertMentions(String text, String... parts) {
		for (String part : parts) {
			assertTrue(text.contains(part), () -> "Expected \"" + part + "\" in: " + text);
		}
	}
}
