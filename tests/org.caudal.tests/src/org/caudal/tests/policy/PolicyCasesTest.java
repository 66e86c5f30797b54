package org.caudal.tests.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.policy.Checkpoint;
import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.caudal.planning.policy.Training;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference cases, whose values come from an independent program on the whole tree. */
class PolicyCasesTest {
	static Stream<String> expected() throws IOException {
		return Files.readAllLines(Policies.CASES.resolve("expected.csv")).stream().skip(1);
	}

	@ParameterizedTest
	@MethodSource("expected")
	void reachesTheOptimumOfTheTree(String line) throws Exception {
		PolicyResult result = Policies.train(Policies.named(line.split(",")[0]));
		double optimum = Double.parseDouble(line.split(",")[1]);
		Policies.assertClose(optimum, result.bound(), 1e-5);
		Policies.assertClose(optimum, result.simulation().orElseThrow().objective().mean(), 1e-5);
		assertEquals(Status.OPTIMAL, result.status());
	}

	@ParameterizedTest
	@CsvSource({ "highs,mixed-stages,1311659713.63", "ojalgo,three-weeks,8333.33" })
	void needsNoPivotingOfItsOwn(String solver, String name, double optimum) throws Exception {
		Study study = Policies.named(name);
		study.getSettings().setSolver(solver);
		PolicyResult result = Policies.train(study, PolicyOptions.DEFAULT.withPivoting(false));
		Policies.assertClose(optimum, result.bound(), 1e-5);
		assertEquals(result.training().solves(), result.training().solverCalls());
		assertEquals(solver.equals("ojalgo"), result.messages().toString().contains("no warm linear solves"));
	}

	@Test
	void brazilOverThreeMonths() throws Exception {
		Policies.assertClose(571_082_230.58, Policies
				.train(Fixtures.read(Project.publicData("brazil/months-3")), PolicyOptions.DEFAULT.withPaths(20))
				.bound(), 1e-5);
	}

	/** The reference bound is 4.02364e12, and its policy was simulated at 4.024e12 ± 0.029e12. */
	@Test
	void nareChainIsShownOptimalThoughItsTreeIsVast() throws Exception {
		PolicyResult result = Policies.train(Policies.named("nare-chain"), PolicyOptions.DEFAULT.withPaths(300));
		Policies.assertClose(4.02364e12, result.bound(), 1e-3);
		assertEquals(Status.OPTIMAL, result.status());
		Simulation simulation = result.simulation().orElseThrow();
		assertEquals(300, simulation.paths());
		assertEquals(result.bound(), simulation.total().mean(), simulation.total().high() - simulation.total().low());
	}

	@ParameterizedTest
	@ValueSource(booleans = { true, false })
	void threadsChangeNothing(boolean pivoting) throws Exception {
		PolicyOptions options = PolicyOptions.DEFAULT.withIterations(5).withPaths(40).withPivoting(pivoting);
		Study study = Policies.named("mixed-hedge");
		PolicyResult one = Policies.train(study, options.withThreads(1));
		PolicyResult two = Policies.train(study, options.withThreads(2));
		assertEquals(Policies.cuts(one), Policies.cuts(two));
		assertEquals(one.simulation().orElseThrow().total(), two.simulation().orElseThrow().total());
		study.getSettings().setSeed(study.getSettings().getSeed() + 1);
		assertNotEquals(Policies.cuts(one), Policies.cuts(Policies.train(study, options)));
	}

	@Test
	void stopKeepsThePolicySoFar() throws Exception {
		AtomicInteger iterations = new AtomicInteger();
		PolicyPlanner planner = new PolicyPlanner(Policies.named("nare-chain"));
		PolicyResult result = planner.train(PolicyOptions.DEFAULT.withPaths(20), new PolicyMonitor() {
			@Override
			public boolean isCancelled() {
				return iterations.get() >= 3;
			}

			@Override
			public void trained(Checkpoint checkpoint) {
				iterations.set(checkpoint.iterations());
			}
		});
		assertEquals(List.of(Status.FEASIBLE, 3, Training.Ending.CANCELLED),
				List.of(result.status(), result.iterations(), result.training().ending()));
		assertTrue(result.bound() > 4.0236e12);
		assertEquals(19, result.firstStage().size());
		assertEquals(Status.STOPPED, planner.train(PolicyOptions.DEFAULT, () -> true).status());
	}
}
