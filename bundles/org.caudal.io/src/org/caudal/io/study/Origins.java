package org.caudal.io.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.caudal.model.schema.Spot;
import org.caudal.model.validation.Location;
import org.caudal.model.validation.Problem;
import org.eclipse.emf.ecore.EObject;

/** Remembers where in the user's files each part of a study was written. */
final class Origins {
	private final Path study;
	private final Map<EObject, Function<Spot, Optional<Origin>>> byOwner = new IdentityHashMap<>();
	private final Map<Spot, Origin> bySpot = new HashMap<>();

	/**
	 * A place in a source.
	 *
	 * @param source the file, or the option of the command
	 * @param location the place within it
	 */
	record Origin(String source, Location location) {
	}

	Origins(Path study) {
		this.study = study;
	}

	void record(EObject owner, Function<Spot, Optional<Origin>> origin) {
		byOwner.put(owner, origin);
	}

	void record(Spot spot, Origin origin) {
		bySpot.put(spot, origin);
	}

	Finding locate(Problem problem) {
		Spot spot = problem.spot();
		Origin origin = Optional.ofNullable(bySpot.get(spot))
				.or(() -> Optional.ofNullable(byOwner.get(spot.owner())).flatMap(known -> known.apply(spot)))
				.orElseGet(() -> new Origin(study.toString(), Location.of(spot)));
		return new Finding(problem.severity(), origin.source(), origin.location(), problem.message());
	}
}
