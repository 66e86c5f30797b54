package org.caudal.cli;

import java.util.Objects;

import org.caudal.planning.policy.PolicyOptions;

import picocli.CommandLine.Option;

/** The options that say how far to go with a policy. */
final class PolicyLimits {
	@Option(names = "--gap", paramLabel = "FRACTION", descriptionKey = "policyGap")
	private Double gap;

	@Option(names = "--time-limit", paramLabel = "SECONDS", descriptionKey = "policyTime")
	private Double timeLimit;

	@Option(names = "--iterations", paramLabel = "COUNT", descriptionKey = "policyIterations")
	private Integer iterations;

	@Option(names = "--paths", paramLabel = "COUNT", descriptionKey = "policyPaths")
	private Integer paths;

	@Option(names = "--backtest", descriptionKey = "policyBacktest")
	private boolean backtest;

	@Option(names = "--threads", paramLabel = "COUNT", descriptionKey = "policyThreads")
	private Integer threads;

	boolean asksForTraining() {
		return gap != null || timeLimit != null || iterations != null;
	}

	boolean asksForResults() {
		return paths != null || backtest;
	}

	PolicyOptions options() throws BadInputException {
		PolicyOptions usual = PolicyOptions.DEFAULT;
		return new PolicyOptions(Objects.requireNonNullElse(gap, usual.gap()),
				Objects.requireNonNullElse(timeLimit, usual.timeLimitSeconds()),
				OptionValues.count("--iterations", iterations, 0), OptionValues.count("--paths", paths, 0), backtest,
				OptionValues.count("--threads", threads, 1).orElse(usual.threads()), usual.pivoting());
	}
}
