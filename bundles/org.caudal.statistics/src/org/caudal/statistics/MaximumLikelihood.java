package org.caudal.statistics;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.special.Gamma;

/** Estimates parameters. Searches run on standardised values, so that pesos and per-unit figures fare alike. */
final class MaximumLikelihood {
	/** Below -1 the likelihood has no maximum, and from 1 up there is no mean. */
	private static final double LARGEST_GEV_SHAPE = 0.9;
	private static final double IMPOSSIBLE = -1e100;
	private static final int MOST_EVALUATIONS = 20_000;

	private MaximumLikelihood() {
	}

	static double[] parameters(Family family, Sample sample) {
		return switch (family) {
		case NORMAL -> new double[] { sample.mean(), sample.deviation() };
		case LOGNORMAL -> parameters(Family.NORMAL, sample.map(Math::log));
		case LOGISTIC -> standardised(sample, MaximumLikelihood::logistic);
		case LAPLACE -> laplace(sample);
		case WEIBULL -> weibull(sample);
		case GAMMA -> gamma(sample);
		case GUMBEL -> standardised(sample, standard -> extremeValue(standard, 1));
		case GEV -> standardised(sample, MaximumLikelihood::generalisedExtremeValue);
		};
	}

	/** For families whose first two parameters are a location and a scale. */
	private static double[] standardised(Sample sample, Function<Sample, double[]> estimator) {
		double mean = sample.mean();
		double deviation = sample.deviation();
		double[] parameters = estimator.apply(sample.map(value -> (value - mean) / deviation));
		parameters[0] = mean + deviation * parameters[0];
		parameters[1] *= deviation;
		return parameters;
	}

	private static double[] laplace(Sample sample) {
		double median = sample.median();
		return new double[] { median, sample.meanOf(value -> Math.abs(value - median)) };
	}

	/** The logarithm of a Weibull variable follows the extreme value distribution of minima. */
	private static double[] weibull(Sample sample) {
		double[] ofLogarithm = standardised(sample.map(Math::log), standard -> extremeValue(standard, -1));
		return new double[] { 1 / ofLogarithm[1], Math.exp(ofLogarithm[0]) };
	}

	/** Solves log k - digamma(k) = log(mean) - mean(log), whose left side lies between 1/2k and 1/k. */
	private static double[] gamma(Sample sample) {
		double mean = sample.mean();
		double spread = sample.meanOf(value -> value / mean - 1 - Math.log(value / mean));
		// For large shapes the two sides agree to rounding, and the first terms of the series are exact enough.
		double shape = spread < 1e-4 ? 1 / (2 * spread) + 1.0 / 6
				: root(k -> Math.log(k) - Gamma.digamma(k) - spread, 0.4 / spread, 1.1 / spread);
		return new double[] { shape, mean / shape };
	}

	/** Gumbel's likelihood equations, for maxima (side 1) or minima (side -1), on values of mean 0. */
	private static double[] extremeValue(Sample sample, int side) {
		double least = side > 0 ? sample.min() : -sample.max();
		DoubleFunction<DoubleUnaryOperator> tilt = b -> value -> Math.exp((least - side * value) / b);
		double scale = root(
				b -> b + sample.meanOf(value -> side * value * tilt.apply(b).applyAsDouble(value))
						/ sample.meanOf(tilt.apply(b)),
				-least * 1e-9, -least * 1.001);
		return new double[] { side * (least - scale * Math.log(sample.meanOf(tilt.apply(scale)))), scale };
	}

	private static double[] logistic(Sample sample) {
		return maximise(Family.LOGISTIC, sample, new double[] { 0, Math.sqrt(3) / Math.PI });
	}

	private static double[] generalisedExtremeValue(Sample sample) {
		double[] gumbel = Arrays.copyOf(extremeValue(sample, 1), 3);
		// A second search from the first one's answer gets out of a collapsed simplex.
		return maximise(Family.GEV, sample, maximise(Family.GEV, sample, gumbel));
	}

	private static double[] maximise(Family family, Sample sample, double[] start) {
		ObjectiveFunction likelihood = new ObjectiveFunction(point -> {
			if (point[1] <= 1e-6 || point.length > 2 && Math.abs(point[2]) > LARGEST_GEV_SHAPE) {
				return IMPOSSIBLE;
			}
			return Math.max(IMPOSSIBLE, sample.meanOf(family.with(point)::logDensity));
		});
		PointValuePair best = new SimplexOptimizer(1e-13, 1e-13).optimize(new MaxEval(MOST_EVALUATIONS), likelihood,
				GoalType.MAXIMIZE, new InitialGuess(start), new NelderMeadSimplex(start.length, 0.1));
		return best.getPoint();
	}

	private static double root(UnivariateFunction function, double low, double high) {
		return new BrentSolver(1e-14, 1e-14).solve(MOST_EVALUATIONS, function, low, high);
	}
}
