package org.caudal.cli;

import org.caudal.model.schema.NumberReader;
import org.caudal.model.schema.ValueException;
import org.caudal.optimization.SolveOptions;

import picocli.CommandLine.Option;

/** The options that say when a solve may stop. */
final class SolveLimits {
	@Option(names = "--gap", paramLabel = "FRACTION")
	private String gap;

	@Option(names = "--time-limit", paramLabel = "SECONDS")
	private String timeLimit;

	SolveOptions options() throws BadInputException {
		SolveOptions defaults = SolveOptions.DEFAULT;
		return defaults.withGap(nonNegative("--gap", gap, defaults.gap()))
				.withTimeLimit(nonNegative("--time-limit", timeLimit, defaults.timeLimitSeconds()));
	}

	private static double nonNegative(String option, String text, double otherwise) throws BadInputException {
		try {
			double value = text == null ? otherwise : NumberReader.TYPED.read(text.strip());
			if (value < 0) {
				throw new ValueException(Messages.text("option.negative"));
			}
			return value;
		} catch (ValueException e) {
			throw new BadInputException(option + " " + text + ": " + e.getMessage());
		}
	}
}
