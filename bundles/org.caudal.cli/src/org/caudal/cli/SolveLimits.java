package org.caudal.cli;

import java.util.Objects;

import org.caudal.optimization.SolveOptions;

import picocli.CommandLine.Option;

/** The options that say when a solve may stop. */
final class SolveLimits {
	@Option(names = "--gap", paramLabel = "FRACTION")
	private double gap = SolveOptions.DEFAULT.gap();

	@Option(names = "--time-limit", paramLabel = "SECONDS")
	private Double timeLimit;

	SolveOptions options(double defaultSeconds) {
		return SolveOptions.DEFAULT.withGap(gap).withTimeLimit(Objects.requireNonNullElse(timeLimit, defaultSeconds));
	}
}
