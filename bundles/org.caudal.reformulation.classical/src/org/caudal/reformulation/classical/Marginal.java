package org.caudal.reformulation.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

import org.caudal.messages.Messages;
import org.caudal.optimization.ChanceConstraint;
import org.caudal.optimization.ReformulationContext;
import org.caudal.optimization.ReformulationException;
import org.caudal.optimization.Scenarios;
import org.caudal.statistics.Distribution;
import org.caudal.statistics.Family;
import org.caudal.statistics.Fit;
import org.caudal.statistics.Sample;

/**
 * What one component is taken to follow.
 *
 * @param name the component's name
 * @param sample its values
 * @param distribution the fit; empty if the values are all the same
 */
record Marginal(String name, Sample sample, Optional<Distribution> distribution) {
	private static final String BEST = "best";

	/** Fits every component with the family that the user chose, and notes what was fitted. */
	static List<Marginal> fitAll(ChanceConstraint constraint, ReformulationContext context)
			throws ReformulationException {
		Optional<Family> family = Family.named(context.distribution());
		if (family.isEmpty() && !context.distribution().equalsIgnoreCase(BEST)) {
			throw new ReformulationException(Messages.text("family.unknown",
					context.distribution(),
					Arrays.stream(Family.values()).map(Family::id).collect(Collectors.joining(", "))));
		}
		Scenarios scenarios = constraint.scenarios();
		List<Marginal> marginals = new ArrayList<>();
		for (int j = 0; j < scenarios.dimension(); j++) {
			if (context.isCancelled()) {
				throw new CancellationException();
			}
			marginals.add(fit(constraint.components().get(j).name(),
					Sample.weighted(scenarios.marginal(j), scenarios.weights()), family));
		}
		describe(marginals, family, context);
		return marginals;
	}

	private static Marginal fit(String name, Sample sample, Optional<Family> family) throws ReformulationException {
		if (sample.isConstant()) {
			return new Marginal(name, sample, Optional.empty());
		}
		if (family.isPresent() && family.get().isPositive() && sample.min() <= 0) {
			throw new ReformulationException(Messages.text("family.positive", family.get().id(), name, sample.min()));
		}
		Optional<Fit> fit = family.flatMap(chosen -> chosen.fit(sample))
				.or(() -> Fit.ranked(sample).stream().findFirst());
		return new Marginal(name, sample, fit.map(Fit::distribution));
	}

	private static void describe(List<Marginal> marginals, Optional<Family> wanted, ReformulationContext context) {
		Map<String, Long> counts = marginals.stream().collect(Collectors.groupingBy(
				marginal -> marginal.distribution.map(fitted -> fitted.family().id()).orElse(Messages.text("constant")),
				TreeMap::new, Collectors.counting()));
		context.note(Messages.text("fitted", counts.entrySet().stream()
				.map(count -> count.getKey() + " (" + count.getValue() + ")").collect(Collectors.joining(", "))));
		wanted.filter(family -> marginals.stream().flatMap(marginal -> marginal.distribution.stream())
				.anyMatch(fitted -> fitted.family() != family))
				.ifPresent(family -> context.note(Messages.text("family.replaced", family.id())));
	}

	double quantile(double probability) throws ReformulationException {
		double level = distribution.map(fitted -> fitted.quantile(probability)).orElse(sample.max());
		if (!Double.isFinite(level)) {
			throw new ReformulationException(Messages.text("quantile.infinite", name));
		}
		return level;
	}
}
