package org.caudal.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.function.DoublePredicate;

import org.caudal.model.Study;
import org.caudal.optimization.run.Deadline;
import org.caudal.planning.PlanningException;
import org.caudal.planning.policy.Checkpoint;
import org.caudal.planning.policy.PolicyMonitor;
import org.caudal.planning.policy.PolicyOptions;
import org.caudal.planning.policy.PolicyPlanner;
import org.caudal.tests.Fixtures;
import org.caudal.tests.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How long Caudal takes to reach the bound that a textbook SDDP has after {@code caudal.seconds}, or a minute. */
class PolicyBenchmark {
	private static final int SECONDS = Integer.getInteger("caudal.seconds", 60);

	/** Stops training at a bound, and notes the clock's and the processors' time until then. */
	private static final class Race implements PolicyMonitor {
		private final Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
		private final double processorsAtStart = processorSeconds();
		private final DoublePredicate finishes;
		private volatile double seconds = Double.NaN;
		private double processors;
		private int iterations;

		Race(Study study, PolicyOptions options, DoublePredicate finishes) throws PlanningException {
			this.finishes = finishes;
			new PolicyPlanner(study).train(options.withGap(0).withPaths(0).withTimeLimit(4 * SECONDS), this);
			assertTrue(isCancelled(), "The bound was not reached");
		}

		@Override
		public boolean isCancelled() {
			return !Double.isNaN(seconds);
		}

		@Override
		public void trained(Checkpoint checkpoint) {
			if (!isCancelled() && finishes.test(checkpoint.bound())) {
				processors = processorSeconds() - processorsAtStart;
				iterations = checkpoint.iterations();
				seconds = clock.elapsedSeconds();
			}
		}

		@Override
		public String toString() {
			return String.format(Locale.ROOT, "%.2f s (%.2f s of the processors, %d iterations)", seconds, processors,
					iterations);
		}
	}

	private static double processorSeconds() {
		return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
	}

	@ParameterizedTest
	@ValueSource(strings = { "months-12", "months-60" })
	void brazil(String name) throws Exception {
		Study study = Fixtures.read(Project.publicData("brazil/" + name));
		double start = processorSeconds();
		Deadline deadline = new Deadline(SECONDS);
		double bound = 0;
		try (TextbookSddp textbook = new TextbookSddp(study)) {
			while (!deadline.hasPassed()) {
				bound = textbook.iterate();
			}
			System.out.printf(Locale.ROOT,
					"%s: the textbook has %.5e after %.1f s (%.1f s of the processors, %d solves)%n", name, bound,
					deadline.elapsedSeconds(), processorSeconds() - start, textbook.solves());
		}
		double seconds = deadline.elapsedSeconds();
		double target = bound;
		for (boolean pivoting : new boolean[] { true, false }) {
			Race race = new Race(study, PolicyOptions.DEFAULT.withPivoting(pivoting), reached -> reached >= target);
			System.out.printf(Locale.ROOT, "  Caudal%s: %s, a ratio of %.1f%n", pivoting ? "" : " on HiGHS alone", race,
					seconds / race.seconds);
		}
	}

	@Test
	void nareChain() throws Exception {
		Race race = new Race(Fixtures.read(Project.ROOT.resolve("tests/cases-policy/nare-chain")),
				PolicyOptions.DEFAULT, bound -> bound <= 1.001 * 4.02364e12);
		System.out.println("nare-chain is within 0.1% of the reference bound after " + race);
	}
}
