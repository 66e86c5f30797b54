package org.caudal.statistics;

/**
 * One value of an autoregression, made from a standard normal score so that it has a given mean and spread.
 *
 * @param mean its mean
 * @param deviation its standard deviation
 * @param logDeviation that of its logarithm if it is log-normal, and 0 if it is normal
 */
record Marginal(double mean, double deviation, double logDeviation) {
	/** Log-normal if it was never negative, or must not be and has a mean above 0. */
	static Marginal of(Sample sample, boolean mustBePositive) {
		double mean = sample.mean();
		double deviation = sample.isConstant() ? 0 : sample.deviation();
		boolean positive = mean > 0 && (mustBePositive || sample.min() >= 0);
		return new Marginal(mean, deviation, positive ? Math.sqrt(Math.log1p(Math.pow(deviation / mean, 2))) : 0);
	}

	double value(double score) {
		return logDeviation == 0 ? mean + deviation * score
				: mean * Math.exp(logDeviation * (score - logDeviation / 2));
	}

	/** An observed value as so many deviations from the mean. */
	double standardised(double value) {
		return deviation == 0 ? 0 : (value - mean) / deviation;
	}

	/** The correlation of the scores that gives two values a correlation, or the nearest that they can have. */
	double scoreCorrelation(Marginal other, double correlation) {
		double scores = logDeviation > 0 && other.logDeviation > 0
				? Math.log1p(Math.max(-1, correlation * deviation / mean * other.deviation / other.mean))
						/ (logDeviation * other.logDeviation)
				: correlation * stretch() * other.stretch();
		return Math.max(-1, Math.min(1, scores));
	}

	private double stretch() {
		return logDeviation == 0 ? 1 : deviation / mean / logDeviation;
	}
}
