package org.caudal.tests.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

import org.caudal.io.FileException;
import org.caudal.model.Study;
import org.caudal.planning.PlanningException;
import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.planning.policy.PolicyResult;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;

/** Short ways to a policy. */
final class Policies {
	static final Path CASES = Project.ROOT.resolve("tests/cases-policy");

	private Policies() {
	}

	static Study named(String name) throws FileException {
		return Fixtures.read(CASES.resolve(name));
	}

	static PolicyResult train(Study study, PolicyOptions options) throws PlanningException {
		return new PolicyPlanner(study).train(options, PolicyMonitor.NONE);
	}

	static PolicyResult train(Study study) throws PlanningException {
		return train(study, PolicyOptions.DEFAULT);
	}

	/** Every number of every cut. */
	static List<Double> cuts(PolicyResult result) {
		return result.policy().orElseThrow().cuts().stream().flatMap(List::stream).flatMap(List::stream)
				.flatMapToDouble(
						cut -> DoubleStream.concat(DoubleStream.of(cut.intercept()), Arrays.stream(cut.slopes())))
				.boxed().toList();
	}

	static void assertClose(double expected, double actual, double share) {
		assertEquals(expected, actual, share * Math.max(1, Math.abs(expected)));
	}
}
