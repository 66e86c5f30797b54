package org.caudal.statistics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * Finds p-values by a parametric bootstrap: samples are drawn from the family and fitted again, so that the test allows
 * for the parameters having been estimated. The statistics do not depend on location or scale, so one set of replicates
 * serves every fit of a family with the same size and about the same shape.
 */
public final class FitTester {
	/** The least p-value is 1 over one more than this. */
	public static final int REPLICATES = 499;
	/** By this size the scaled statistics have all but reached their limiting distributions. */
	private static final int LARGEST_REPLICATE = 200;
	private static final double GEV_SHAPE_STEP = 0.1;

	private final long seed;
	private final Map<Design, List<Distances>> replicates = new ConcurrentHashMap<>();

	private record Design(Family family, double shape, int size) {
	}

	/** The same seed gives the same p-values. */
	public FitTester(long seed) {
		this.seed = seed;
	}

	/** Every family that can be fitted, the lowest AIC first. */
	public List<TestedFit> test(Sample sample, BooleanSupplier cancelled) {
		return Fit.ranked(sample).stream().map(fit -> test(sample, fit, cancelled)).toList();
	}

	/** Tests one fit of a sample. */
	public TestedFit test(Sample sample, Fit fit, BooleanSupplier cancelled) {
		double size = sample.effectiveSize();
		Design design = new Design(fit.distribution().family(), roundedShape(fit.distribution()),
				(int) Math.max(2, Math.min(LARGEST_REPLICATE, Math.round(size))));
		List<Distances> chance = replicates.computeIfAbsent(design, key -> simulate(key, cancelled));
		Distances observed = Distances.between(sample, fit.distribution());
		double ks = observed.ks() * stephensFactor(size) / stephensFactor(design.size);
		return new TestedFit(fit, observed, share(chance, Distances::ks, ks),
				share(chance, Distances::ad, observed.ad()));
	}

	private List<Distances> simulate(Design design, BooleanSupplier cancelled) {
		return IntStream.range(0, REPLICATES).parallel().mapToObj(replicate -> {
			Cancellation.check(cancelled);
			Sample drawn = Sample.of(draw(design,
					new Well19937c(new int[] { Long.hashCode(seed), design.family.ordinal(), replicate })));
			return design.family.fit(drawn).map(fit -> Distances.between(drawn, fit.distribution()));
		}).flatMap(Optional::stream).toList();
	}

	private static double[] draw(Design design, RandomGenerator random) {
		if (design.family == Family.GAMMA) {
			return new GammaDistribution(random, design.shape, 1).sample(design.size);
		}
		Distribution standard = design.family.with(1, 1, design.shape);
		return DoubleStream.generate(random::nextDouble).filter(share -> share > 0).limit(design.size)
				.map(standard::quantile).toArray();
	}

	private static double roundedShape(Distribution distribution) {
		double[] parameters = distribution.parameters();
		return switch (distribution.family()) {
		case GEV -> GEV_SHAPE_STEP * Math.round(parameters[2] / GEV_SHAPE_STEP);
		case GAMMA -> Math.scalb(1.0, Math.max(-4, Math.min(6, Math.getExponent(parameters[0] * Math.sqrt(2)))));
		default -> 0;
		};
	}

	/** Makes D comparable across sizes (Stephens, 1974). */
	private static double stephensFactor(double size) {
		return Math.sqrt(size) - 0.01 + 0.85 / Math.sqrt(size);
	}

	private static double share(List<Distances> chance, ToDoubleFunction<Distances> statistic, double observed) {
		return chance.isEmpty() ? Double.NaN
				: (1.0 + chance.stream().mapToDouble(statistic).filter(value -> value >= observed - 1e-12).count())
						/ (1 + chance.size());
	}
}
