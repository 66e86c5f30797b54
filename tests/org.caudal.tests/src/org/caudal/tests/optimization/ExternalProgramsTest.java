package org.caudal.tests.optimization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.caudal.optimization.ProgramBuilder;
import org.caudal.optimization.Sense;
import org.caudal.optimization.Solution;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.Status;
import org.caudal.optimization.Sum;
import org.caudal.optimization.Variable;
import org.caudal.optimization.run.Contributions;
import org.caudal.tests.Fixtures;
import org.caudal.tests.product.CommandRun;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Scripts stand in for Gurobi, CPLEX and the versions of CBC. That tests our reading of their formats, not the programs
 * themselves.
 */
@EnabledOnOs({ OS.LINUX, OS.MAC })
class ExternalProgramsTest {
	private static final String CPLEX_VALUES = "<variable name=\"x\" index=\"0\" value=\"3\"/>";

	@TempDir
	private Path folder;
	private SolveOptions options = SolveOptions.DEFAULT;

	@AfterEach
	void forgetTheScripts() {
		Stream.of("gurobi", "cplex", "cbc").forEach(id -> System.clearProperty("caudal.solver." + id));
	}

	/** Minimises 64 x, which needs no scaling, for a whole x of at least 2.5. */
	private Solution solve(String id, String script, SolveMonitor monitor) throws Exception {
		Path program = Files.writeString(Files.createDirectories(folder.resolve("Program Files $x")).resolve("solver"),
				"#!/bin/sh\n" + script + "\n");
		assertTrue(program.toFile().setExecutable(true));
		System.setProperty("caudal.solver." + id, program.toString());
		ProgramBuilder builder = new ProgramBuilder();
		Variable x = builder.integer("x", 0, 9);
		builder.atLeast("least", Sum.of(x), 2.5);
		return Contributions.solver(id).orElseThrow().solver()
				.solve(builder.build(Sense.MINIMIZE, new Sum().plus(64, x)), options, monitor);
	}

	static Stream<Arguments> answers() {
		return Stream.of(
				Arguments.of("gurobi", "Optimal solution found\nBest objective 1.92e+02, best bound 1.92e+02, gap 0%",
						"# Objective value = 192\nx 3", Status.OPTIMAL, 192),
				Arguments.of("gurobi", "Time limit reached\nBest objective 1.92e+02, best bound 1.6e+02, gap 17%",
						"x 3", Status.FEASIBLE, 160),
				Arguments.of("gurobi", "Time limit reached\nBest objective -, best bound 1.6e+02, gap -", "",
						Status.STOPPED, 160),
				Arguments.of("gurobi", "Model is infeasible or unbounded", "", Status.INFEASIBLE, Double.NaN),
				Arguments.of("cplex", "MIP - Integer optimal solution", "solutionStatusValue=\"101\"" + CPLEX_VALUES,
						Status.OPTIMAL, 192),
				Arguments.of("cplex", "Current MIP best bound =  1.6e+02 (gap = 32, 16.67%)",
						"solutionStatusValue=\"107\"" + CPLEX_VALUES, Status.FEASIBLE, 160),
				Arguments.of("cplex", "MIP - Time limit exceeded, no integer solution.", "", Status.STOPPED,
						Double.NaN),
				Arguments.of("cplex", "MIP - Integer infeasible.", "", Status.INFEASIBLE, Double.NaN));
	}

	@ParameterizedTest
	@MethodSource("answers")
	void readsTheAnswer(String id, String log, String file, Status status, double bound) throws Exception {
		Solution solution = solve(id,
				"test -s model.lp || exit 9; echo '" + log + "'; echo '" + file + "' >solution.sol", SolveMonitor.NONE);
		assertEquals(status, solution.status());
		assertEquals(bound, solution.bound());
	}

	/** The script says nothing of its time limit, like CBC after 2.10. */
	@ParameterizedTest
	@CsvSource({ "0.3, 0.3, STOPPED", "0, 600, INFEASIBLE" })
	void cbcProvesInfeasibilityOnlyWithinItsTime(String takes, double limit, Status status) throws Exception {
		options = options.withTimeLimit(limit);
		assertEquals(status,
				solve("cbc", "sleep " + takes + "; echo 'Integer infeasible' >solution.sol", SolveMonitor.NONE)
						.status());
	}

	@ParameterizedTest
	@CsvSource({ "160.125, 160.1245", "-1234567.891, -1234567.8915", "-1.23457e+06, -1234575", "-123457, -123457.5",
			"-1e+06, -1000005" })
	void cbcsBoundIsLoweredByItsRounding(String printed, double bound) throws Exception {
		Path values = Files.write(folder.resolve("values"),
				ByteBuffer.allocate(24).order(ByteOrder.nativeOrder()).putDouble(16, 3).array());
		Solution solution = solve("cbc", "echo 'Objective value: 192\nLower bound:   " + printed + "'; cp '" + values
				+ "' values.bin; echo 'Stopped on time - objective value 192' >solution.sol", SolveMonitor.NONE);
		assertEquals(bound, solution.bound(), 1e-7);
	}

	@ParameterizedTest
	@ValueSource(strings = { "gurobi", "cplex" })
	void aMissingLicenceIsAFailureThatQuotesTheProgram(String id) {
		Fixtures.assertMentions(
				assertThrows(SolverException.class, () -> solve(id, "echo 'No licence found'", SolveMonitor.NONE))
						.getMessage(),
				"No licence found");
	}

	@Test
	void cancellingEndsTheProcessAndRemovesItsFiles() throws Exception {
		Path trace = folder.resolve("trace");
		assertEquals(Status.STOPPED,
				solve("gurobi", "printf '%s\\n' $$ \"$PWD\" >draft; mv draft '" + trace + "'; exec sleep 600",
						() -> trace.toFile().length() > 0).status());
		List<String> left = Files.readAllLines(trace);
		assertTrue(ProcessHandle.of(Long.parseLong(left.get(0))).isEmpty());
		assertFalse(Files.exists(Path.of(left.get(1))));
	}

	@Test
	void aMissingProgramIsListedWithTheReason() {
		System.setProperty("caudal.solver.cplex", folder.resolve("absent").toString());
		assertTrue(CommandRun.of("plugins", "list").expect(0).out()
				.matches("(?s).*cplex +CPLEX +unavailable +\\S+absent is not a program.*"));
	}
}
