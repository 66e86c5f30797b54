package org.caudal.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.caudal.optimization.Program;
import org.caudal.optimization.contracts.Programs;
import org.caudal.optimization.text.LpFormat;
import org.caudal.optimization.text.MpsFormat;
import org.caudal.planning.solving.Planner;
import org.caudal.tests.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exported models, read back by CBC and GLPK. */
class ModelFileTest {
	@TempDir
	private Path folder;

	@ParameterizedTest
	@CsvSource({ "cbc, lp", "cbc, mps", "glpsol, lp", "glpsol, mps" })
	void otherSolversFindTheSameOptimum(String program, String format) throws Exception {
		Fixtures.requireSolver(program.equals("cbc") ? "cbc" : "glpk");
		int sign = format.equals("mps") ? -1 : 1;
		assertEquals(sign * Programs.EVERY_FEATURE_OPTIMUM, optimum(program, format, Programs.everyFeature()), 1e-6);
		assertEquals(32_440, optimum(program, format, new Planner(Fixtures.named("least-cost")).program()), 1e-6);
		assertEquals(sign * 78_280_695_441.72,
				optimum(program, format, new Planner(Fixtures.named("colombia-2013")).program()), 100);
	}

	@Test
	void namesAreReadable() throws Exception {
		StringBuilder text = new StringBuilder();
		LpFormat.write(new Planner(Fixtures.named("colombia-2013")).program(), text);
		Fixtures.assertMentions(text.toString(), "output_T1_2013_07", "water_Intake_1_2013_12:");
	}

	private double optimum(String solver, String format, Program program) throws Exception {
		Path model = folder.resolve("model." + format);
		try (Writer out = Files.newBufferedWriter(model)) {
			if (format.equals("lp")) {
				LpFormat.write(program, out);
			} else {
				MpsFormat.write(program, out);
			}
		}
		Path answer = folder.resolve("answer.txt");
		Files.deleteIfExists(answer);
		List<String> command = solver.equals("cbc")
				? List.of(solver, model.toString(), "solve", "solution", answer.toString())
				: List.of(solver, format.equals("lp") ? "--lp" : "--freemps", model.toString(), "-o",
						answer.toString());
		assertEquals(0, new ProcessBuilder(command).redirectErrorStream(true)
				.redirectOutput(folder.resolve("log").toFile()).start().waitFor());
		Matcher value = Pattern.compile("(?:Optimal - objective value|objective =) +(\\S+)")
				.matcher(Files.readString(answer));
		assertTrue(value.find());
		return Double.parseDouble(value.group(1));
	}
}
