package org.caudal.planning.policy;

import java.util.List;
import java.util.stream.IntStream;

import org.caudal.model.Study;
import org.caudal.multistage.Resources;
import org.caudal.multistage.Stopping;
import org.caudal.optimization.SolverException;
import org.caudal.optimization.run.Deadline;
import org.caudal.planning.check.PathChecker;

/**
 * What all parts of one search for a policy share.
 *
 * @param study the study
 * @param spans its stages
 * @param scenarios its joined scenarios
 * @param checker checks paths
 * @param options the options
 * @param resources the solver, the threads, and the word to stop
 * @param monitor hears of progress
 */
record Setup(Study study, List<Span> spans, List<Scenario> scenarios, PathChecker checker, PolicyOptions options,
		Resources resources, PolicyMonitor monitor) {
	/** With no time limit, training that neither converges nor stalls ends after this many iterations. */
	private static final int MOST_ITERATIONS = 3000;

	int[] all() {
		return IntStream.range(0, scenarios.size()).toArray();
	}

	PolicyModel model(Penalties penalties) throws SolverException {
		return new PolicyModel(study, spans, scenarios, Aim.of(study.getSettings(), penalties), resources);
	}

	/** When to end training that has had some iterations already. */
	Stopping stopping(double seconds, int done) {
		long more = options.iterations().orElse(Double.isFinite(seconds) ? Integer.MAX_VALUE : MOST_ITERATIONS);
		return new Stopping(options.gap(), new Deadline(seconds), (int) Math.min(Integer.MAX_VALUE, done + more));
	}
}
