package org.caudal.tests.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.LongStream;

import org.caudal.model.Objective;
import org.caudal.model.Study;
import org.caudal.optimization.Status;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.planning.policy.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded studies against their whole trees, and against the checker. {@code -Dcaudal.seeds=300} tries more. */
class RandomPolicyTest {
	static LongStream seeds() {
		return LongStream.range(0, Integer.getInteger("caudal.seeds", 12));
	}

	@ParameterizedTest
	@MethodSource("seeds")
	void boundAndPolicyReachTheOptimumOfTheTree(long seed) throws Exception {
		RandomTree tree = new RandomTree(seed, false);
		double optimum = tree.optimum();
		PolicyResult result = Policies.train(tree.study(), PolicyOptions.DEFAULT.withPivoting(seed % 4 > 0));
Policies.assertClose(optimum, result.bound(), 1e-5);
		Policies.assertClose(optimum, result.simulation().orElseThrow().objective().mean(), 1e-5);
		assertEquals(Status.OPTIMAL, result.status());
	}

	@ParameterizedTest
	@MethodSource("seeds")
	void withCommitmentsTheOptimumLiesBetweenPolicyAndBound(long seed) throws Exception {
		RandomTree tree = new RandomTree(seed, true);
		double optimum = tree.optimum();
		PolicyResult result = Policies.train(tree.study());
		Simulation simulation = result.simulation().orElseThrow();
		double noise = 1e-5 * Math.abs(optimum);
		assertTrue(result.bound() >= optimum - noise, result.bound() + " is no bound on " + optimum);
		assertTrue(simulation.objective().mean() <= optimum + noise, simulation.objective() + " beats " + optimum);
		assertEquals(result.bound() - simulation.objective().mean() <= 1e-3 * Math.abs(result.bound()),
				result.status() == Status.OPTIMAL);
	}

	/** With some whose penalties dwarf their costs, or whose scenarios tie in the index of scarcity. */
	static LongStream roughSeeds() {
		return LongStream.concat(seeds(), LongStream.of(17, 53, 76, 79));
	}

	/** The checker follows every path, and any fault that is not a reported miss ends the run. */
	@ParameterizedTest
	@MethodSource("roughSeeds")
	void noStageIsInfeasibleAndEveryPathPassesTheChecker(long seed) throws Exception {
		Study study = RoughCompany.of(seed);
		PolicyResult result = Policies.train(study, PolicyOptions.DEFAULT.withGap(1e-5));
		int sign = study.getSettings().getObjective() == Objective.COST ? 1 : -1;
		double value = result.simulation().orElseThrow().objective().mean();
		assertTrue(sign * (value - result.bound()) >= -1e-6 * Math.abs(value), value + " beats " + result.bound());
		if (seed % 4 == 0) {
			Policies.assertClose(result.bound(),
					Policies.train(study, PolicyOptions.DEFAULT.withGap(1e-5).withPivoting(false).withPaths(4)).bound(),
					1e-5);
		}
	}
}
