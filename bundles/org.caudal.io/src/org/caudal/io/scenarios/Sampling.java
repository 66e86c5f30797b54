package org.caudal.io.scenarios;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.caudal.messages.Messages;
import org.caudal.model.schema.Limits;
import org.caudal.model.schema.ScenarioTable;
import org.caudal.model.schema.ValueException;
import org.caudal.statistics.Family;
import org.caudal.statistics.GaussianCopula;

/**
 * A request for a seeded sample.
 *
 * @param count how many scenarios
 * @param seed the same seed gives the same sample
 * @param distribution a family's id, or {@code best}
 */
public record Sampling(int count, int seed, String distribution) {

	/** Draws from marginals fitted to some scenarios, joined by a Gaussian copula. */
	public ScenarioTable from(ScenarioTable observed, BooleanSupplier cancelled) throws ValueException {
		Optional<Family> family = Family.named(distribution);
		if (family.isEmpty() && !distribution.equalsIgnoreCase("best")) {
			throw new ValueException(Messages.text("sample.family", distribution,
					Arrays.stream(Family.values()).map(Family::id).collect(Collectors.joining(", "))));
		}
		long most = most(observed.elements().size(), observed.values()[0].length);
		if (count < 1 || count > most) {
			throw new ValueException(Messages.text("sample.count", most));
		}
		if (observed.names().size() < GaussianCopula.FEWEST_SCENARIOS) {
			throw new ValueException(
					Messages.text("sample.few", GaussianCopula.FEWEST_SCENARIOS, observed.names().size()));
		}
		double[][] values = new GaussianCopula(observed.values(), observed.weights(), family, cancelled).draw(count,
				seed, cancelled);
		return ScenarioTable.equallyLikely(observed.elements(),
				IntStream.rangeClosed(1, count).mapToObj(k -> "sample" + k).toList(), values);
	}

	/** The same with random numbers of its own, so that it is unlike a study that was drawn with the same seed. */
	public ScenarioTable freshFrom(ScenarioTable observed, BooleanSupplier cancelled) throws ValueException {
		return new Sampling(count, ~seed, distribution).from(observed, cancelled);
	}

	/** The most scenarios of so many rows and values: half the cells of a file, so that any form can hold them. */
	static long most(int rows, int values) {
		return Math.min(Math.min(Limits.SCENARIOS, (Limits.ROWS - 1) / rows), Limits.CELLS / 2 / values);
	}

	/** A sentence for a study's sources. */
	public String describe(int observed) {
		return Messages.text("sample.method", count, seed, distribution, observed);
	}
}
