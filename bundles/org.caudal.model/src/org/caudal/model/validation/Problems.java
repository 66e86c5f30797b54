package org.caudal.model.validation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.caudal.model.schema.Limits;
import org.caudal.model.schema.Spot;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects problems, keeping only the first error at each spot, and no more than can be listed. */
public final class Problems {
	private final Set<Problem> found = new LinkedHashSet<>();
	private final Set<Spot> faulty = new HashSet<>();

	/** Adds an error. */
	public void error(Spot spot, String message) {
		if (faulty.add(spot) && faulty.size() <= Limits.PROBLEMS) {
			found.add(new Problem(Severity.ERROR, spot, message));
		}
	}

	/** Adds an error about the whole value of a feature. */
	public void error(EObject owner, EStructuralFeature feature, String message) {
		error(Spot.of(owner, feature), message);
	}

	/** Adds a warning, unless the spot has an error. */
	public void warning(Spot spot, String message) {
		if (!faulty.contains(spot) && found.size() < Limits.PROBLEMS) {
			found.add(new Problem(Severity.WARNING, spot, message));
		}
	}

	/** Adds a warning about the whole value of a feature. */
	public void warning(EObject owner, EStructuralFeature feature, String message) {
		warning(Spot.of(owner, feature), message);
	}

	/** Whether a spot has an error, so that rules which build on its value can keep quiet. */
	boolean hasError(Spot spot) {
		return faulty.contains(spot);
	}

	/** The problems, in the order found. */
	public List<Problem> list() {
		return List.copyOf(found);
	}
}
