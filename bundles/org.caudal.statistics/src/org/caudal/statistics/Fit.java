package org.caudal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A distribution fitted to a sample.
 *
 * @param distribution the family and its parameters
 * @param logLikelihood that of the sample, with weights that sum to its size
 */
public record Fit(Distribution distribution, double logLikelihood) {
	/** Every family that can be fitted, the lowest AIC first. */
	public static List<Fit> ranked(Sample sample) {
		return Arrays.stream(Family.values()).flatMap(family -> family.fit(sample).stream())
				.sorted(Comparator.comparingDouble(Fit::aic)).toList();
	}

	/** Akaike's information criterion: lower is better, and an extra parameter has to earn its place. */
	public double aic() {
		return 2 * distribution.family().parameterNames().size() - 2 * logLikelihood;
	}
}
