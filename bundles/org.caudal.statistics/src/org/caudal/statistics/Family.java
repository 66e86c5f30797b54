package org.caudal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;

/** The families of distributions that can be fitted. */
public enum Family {
	NORMAL("mean", "deviation"),
	/** Its parameters are those of the logarithm. */
	LOGNORMAL("mu", "sigma"),
	LOGISTIC("location", "scale"),
	LAPLACE("location", "scale"),
	WEIBULL("shape", "scale"),
	GAMMA("shape", "scale"),
	/** The distribution of maxima, with its long tail on the right. */
	GUMBEL("location", "scale"),
	/** Generalised extreme value. A positive shape makes the right tail heavy. */
	GEV("location", "scale", "shape");

	/** With fewer values, the likelihood of three parameters has no useful maximum. */
	private static final int FEWEST_FOR_GEV = 10;

	private final List<String> parameterNames;

	Family(String... parameterNames) {
		this.parameterNames = List.of(parameterNames);
	}

	/** The family with an id, in any letter case and with or without hyphens. */
	public static Optional<Family> named(String id) {
		String letters = id.replaceAll("[-_ ]", "");
		return Arrays.stream(values()).filter(family -> family.name().equalsIgnoreCase(letters)).findFirst();
	}

	/** What users type to choose it. */
	public String id() {
		return name().toLowerCase(Locale.ROOT);
	}

	/** The names of its parameters, in order. */
	public List<String> parameterNames() {
		return parameterNames;
	}

	/** Whether it describes positive values only. */
	public boolean isPositive() {
		return this == LOGNORMAL || this == WEIBULL || this == GAMMA;
	}

	/** The member with the given parameters. */
	public Distribution with(double... parameters) {
		return new Distribution(this, parameters);
	}

	/** The member of greatest likelihood; empty if the sample is constant, too short or outside the family's range. */
	public Optional<Fit> fit(Sample sample) {
		if (sample.isConstant() || isPositive() && sample.min() <= 0 || this == GEV && sample.size() < FEWEST_FOR_GEV) {
			return Optional.empty();
		}
		try {
			Distribution fitted = with(MaximumLikelihood.parameters(this, sample));
			return Optional.of(new Fit(fitted, sample.size() * sample.meanOf(fitted::logDensity)))
					.filter(fit -> Double.isFinite(fit.logLikelihood()));
		} catch (MathIllegalArgumentException | MathIllegalStateException noMaximum) {
			return Optional.empty();
		}
	}
}
