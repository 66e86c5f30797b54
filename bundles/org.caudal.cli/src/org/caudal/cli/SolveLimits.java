package org.caudal.cli;

import java.util.Objects;

import org.caudal.optimization.SolveOptions;

import picocli.CommandLine.Option;

/** The options that say when a solve may stop, and how much of the machine it may use. */
final class SolveLimits {
	@Option(names = "--gap", paramLabel = "FRACTION")
	private Double gap;

	@Option(names = "--time-limit", paramLabel = "SECONDS")
	private Double timeLimit;

	@Option(names = "--threads", paramLabel = "COUNT")
	private Integer threads;

	SolveOptions options(double defaultSeconds) throws BadInputException {
		return options(SolveOptions.DEFAULT.gap(), defaultSeconds);
	}

	SolveOptions options(double defaultGap, double defaultSeconds) throws BadInputException {
		return SolveOptions.DEFAULT.withGap(Objects.requireNonNullElse(gap, defaultGap))
				.withTimeLimit(Objects.requireNonNullElse(timeLimit, defaultSeconds))
				.withThreads(OptionValues.count("--threads", threads, 1).orElse(SolveOptions.DEFAULT.threads()));
	}
}
