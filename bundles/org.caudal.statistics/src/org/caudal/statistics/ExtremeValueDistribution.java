package org.caudal.statistics;

import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.special.Gamma;

/** The generalised extreme value distribution, which Commons Math lacks. A shape of 0 is Gumbel's. */
final class ExtremeValueDistribution extends AbstractRealDistribution {
	private static final long serialVersionUID = 1L;
	/** Below this the formulas for the moments lose more digits than the limit at 0 does. */
	private static final double SMALL_SHAPE = 1e-7;

	private final double location;
	private final double scale;
	private final double shape;

	ExtremeValueDistribution(double location, double scale, double shape) {
		super(null);
		this.location = location;
		this.scale = scale;
		this.shape = Math.abs(shape) < SMALL_SHAPE ? 0 : shape;
	}

	/** The value on the scale of a standard Gumbel distribution; infinite outside the support. */
	private double reduced(double value) {
		double z = (value - location) / scale;
		return shape == 0 ? z : Math.log1p(Math.max(-1, shape * z)) / shape;
	}

	@Override
	public double logDensity(double value) {
		double y = reduced(value);
		return Double.isInfinite(y) ? Double.NEGATIVE_INFINITY : -(1 + shape) * y - Math.exp(-y) - Math.log(scale);
	}

	@Override
	public double density(double value) {
		return Math.exp(logDensity(value));
	}

	@Override
	public double cumulativeProbability(double value) {
		return Math.exp(-Math.exp(-reduced(value)));
	}

	@Override
	public double inverseCumulativeProbability(double probability) {
		double y = -Math.log(-Math.log(probability));
		return location + scale * (shape == 0 ? y : Math.expm1(shape * y) / shape);
	}

	@Override
	public double getNumericalMean() {
		if (shape >= 1) {
			return Double.POSITIVE_INFINITY;
		}
		return location + scale * (shape == 0 ? Gamma.GAMMA : (Gamma.gamma(1 - shape) - 1) / shape);
	}

	@Override
	public double getNumericalVariance() {
		if (shape >= 0.5) {
			return Double.POSITIVE_INFINITY;
		}
		return scale * scale * (shape == 0 ? Math.PI * Math.PI / 6
				: (Gamma.gamma(1 - 2 * shape) - Math.pow(Gamma.gamma(1 - shape), 2)) / (shape * shape));
	}

	@Override
	public double getSupportLowerBound() {
		return inverseCumulativeProbability(0);
	}

	@Override
	public double getSupportUpperBound() {
		return inverseCumulativeProbability(1);
	}

	@Override
	@Deprecated
	public boolean isSupportLowerBoundInclusive() {
		return false;
	}

	@Override
	@Deprecated
	public boolean isSupportUpperBoundInclusive() {
		return false;
	}

	@Override
	public boolean isSupportConnected() {
		return true;
	}
}
