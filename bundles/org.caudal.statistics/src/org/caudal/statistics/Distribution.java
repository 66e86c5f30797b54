package org.caudal.statistics;

import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LaplaceDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.special.Gamma;

/** A member of a {@link Family}. */
public final class Distribution {
	/** Beyond this shape the series for the gamma distribution converge too slowly, and it is normal anyway. */
	private static final double LARGEST_GAMMA_SHAPE = 1e7;

	private final Family family;
	private final double[] parameters;
	private final AbstractRealDistribution law;

	Distribution(Family family, double[] parameters) {
		this.family = family;
		this.parameters = parameters.clone();
		double first = parameters[0];
		double second = parameters[1];
		// Nothing is sampled through these, so they get no random generator.
		law = switch (family) {
		case NORMAL -> new NormalDistribution(null, first, second);
		case LOGNORMAL -> new LogNormalDistribution(null, first, second);
		case LOGISTIC -> new LogisticDistribution(null, first, second);
		case LAPLACE -> new LaplaceDistribution(null, first, second);
		case WEIBULL -> new WeibullDistribution(null, first, second);
		case GAMMA ->
			first > LARGEST_GAMMA_SHAPE ? new NormalDistribution(null, first * second, Math.sqrt(first) * second)
					: new GammaDistribution(null, first, second, 1e-12 * second);
		case GUMBEL -> new ExtremeValueDistribution(first, second, 0);
		case GEV -> new ExtremeValueDistribution(first, second, parameters[2]);
		};
	}

	/** The family that it belongs to. */
	public Family family() {
		return family;
	}

	/** The parameters, in the order of {@link Family#parameterNames()}. */
	public double[] parameters() {
		return parameters.clone();
	}

	/** The true mean, which for a skewed family is not its location. */
	public double mean() {
		return law.getNumericalMean();
	}

	/** The probability of a value no greater than this one. */
	public double probability(double value) {
		return law.cumulativeProbability(value);
	}

	/** The value that is not exceeded with a probability. It may be infinite at 0 and 1. */
	public double quantile(double probability) {
		if (family == Family.LOGNORMAL) {
			return Math.exp(Family.NORMAL.with(parameters).quantile(probability));
		}
		return law.inverseCumulativeProbability(probability);
	}

	/** The natural logarithm of the density. */
	public double logDensity(double value) {
		// Commons Math takes the logarithm last for these, and so overflows in the tails.
		double distance = Math.abs(value - parameters[0]) / parameters[1];
		return switch (family) {
		case LOGISTIC -> -distance - 2 * Math.log1p(Math.exp(-distance)) - Math.log(parameters[1]);
		case LAPLACE -> -distance - Math.log(2 * parameters[1]);
		case GAMMA -> law instanceof GammaDistribution && value > 0 ? gammaLogDensity(value) : law.logDensity(value);
		default -> law.logDensity(value);
		};
	}

	private double gammaLogDensity(double value) {
		double scaled = value / parameters[1];
		return (parameters[0] - 1) * Math.log(scaled) - scaled - Gamma.logGamma(parameters[0])
				- Math.log(parameters[1]);
	}
}
