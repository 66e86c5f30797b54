package org.caudal.cli;

import java.util.Objects;

import org.caudal.optimization.SolveOptions;

import picocli.CommandLine.Option;

/** The options that say when a solve may stop. */
final class SolveLimits {
	@Option(names = "--gap", paramLabel = "FRACTION")
	private Double gap;

	@Option(names = "--time-limit", paramLabel = "SECONDS")
	private Double timeLimit;

	SolveOptions options(double defaultSeconds) {
		return options(SolveOptions.DEFAULT.gap(), defaultSeconds);
	}

	SolveOptions options(double defaultGap, double defaultSeconds) {
		return SolveOptions.DEFAULT.withGap(Objects.requireNonNullElse(gap, defaultGap))
				.withTimeLimit(Objects.requireNonNullElse(timeLimit, defaultSeconds));
	}
}
