package org.caudal.cli;

import org.caudal.optimization.SolveOptions;

import picocli.CommandLine.Option;

/** The options that say when a solve may stop. */
final class SolveLimits {
	@Option(names = "--gap", paramLabel = "FRACTION")
	private double gap = SolveOptions.DEFAULT.gap();

	@Option(names = "--time-limit", paramLabel = "SECONDS")
	private double timeLimit = SolveOptions.DEFAULT.timeLimitSeconds();

	SolveOptions options() {
		return SolveOptions.DEFAULT.withGap(gap).withTimeLimit(timeLimit);
	}
}
