package org.caudal.tests.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.optimization.SolveMonitor;
import org.caudal.optimization.SolveOptions;
import org.caudal.optimization.Status;
import org.caudal.planning.PlanningException;
import org.caudal.planning.Result;
import org.caudal.planning.solving.Planner;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference cases, whose objectives come from an independent program. */
class ExpectedCasesTest {
	private static final Set<String> LARGE = Set.of("year-200", "year-1000", "year-10000", "day-500", "week-1000");

	static Stream<Arguments> runs() throws IOException {
		List<Arguments> runs = new ArrayList<>();
		for (String line : Files.readAllLines(Project.study("expected.csv")).stream().skip(1).toList()) {
			String[] row = line.split(",", -1);
			Status status = Status.valueOf(row[1].toUpperCase(Locale.ROOT));
			double objective = row[2].isEmpty() ? Double.NaN : Double.parseDouble(row[2]);
			if (LARGE.contains(row[0])) {
				Fixtures.SOLVERS.stream().filter(solver -> solver.equals("highs") || row[0].equals("year-200"))
						.forEach(solver -> runs.add(Arguments.of(row[0], "mixing", solver, status, objective)));
			} else {
				Stream.of("scip", "cbc", "glpk")
						.forEach(solver -> runs.add(Arguments.of(row[0], "mixing", solver, status, objective)));
				Fixtures.EXACT_METHODS.stream()
						.filter(method -> !(method.equals("pattern") && row[0].startsWith("river-basin")))
						.forEach(method -> Fixtures.SOLVERS
								.forEach(solver -> runs.add(Arguments.of(row[0], method, solver, status, objective))));
			}
		}
		// The weakest method on the slowest solver would take a minute.
		runs.removeIf(run -> List.of(run.get()).containsAll(List.of("river-basin-cvar", "big-m", "ojalgo")));
		return runs.stream();
	}

	@ParameterizedTest
	@MethodSource("runs")
	void givesTheExpectedAnswer(String name, String method, String solver, Status status, double objective)
			throws Exception {
		Fixtures.requireSolver(solver);
		Study study = Fixtures.named(name);
		study.getSettings().setMethod(method);
		study.getSettings().setSolver(solver);
		Result result = new Planner(study).solve(SolveOptions.DEFAULT, SolveMonitor.NONE);
		assertEquals(status, result.status());
		if (status == Status.OPTIMAL) {
			// The reference is rounded to cents, and must lie between the plan and the bound.
			double slack = 0.01 + 1e-10 * Math.abs(objective);
			assertTrue(
					objective >= Math.min(result.objective(), result.bound()) - slack
							&& objective <= Math.max(result.objective(), result.bound()) + slack,
					() -> objective + " is outside " + result.objective() + " to " + result.bound());
			assertTrue(result.gap() <= 1e-4);
		}
	}

	@Test
	void patternRefusesALargeGridAndNamesMixing() {
		for (String name : List.of("river-basin", "year-10000", "week-1000")) {
			PlanningException refusal = assertThrows(PlanningException.class,
					() -> Fixtures.solve(Fixtures.named(name), "pattern", "auto"));
			assertTrue(refusal.isBadInput());
			Fixtures.assertMentions(refusal.getMessage(), "mixing");
		}
	}
}
