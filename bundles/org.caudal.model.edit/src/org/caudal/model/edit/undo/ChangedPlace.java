package org.caudal.model.edit.undo;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__NAME;
import static org.caudal.model.CaudalPackage.Literals.PLACE__X;
import static org.caudal.model.CaudalPackage.Literals.SERIES__VALUES;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Numbers;
import org.caudal.model.Place;
import org.caudal.model.Series;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.eclipse.emf.common.util.BasicEList;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.FeatureChange;

/** Finds the place in a study that best shows a change which is about to be applied. */
final class ChangedPlace {
	/** A new or lost element explains its rows and its links; and a card moves by itself to make room. */
	private enum Weight {
		ELEMENT, ROW, VALUE, POSITION
	}

	private record Candidate(Spot spot, Weight weight) {
	}

	private ChangedPlace() {
	}

	/** Its owner may be in the study only before the change, or only after it. */
	static Optional<Spot> of(ChangeDescription description) {
		return description.getObjectChanges().stream()
				.flatMap(entry -> entry.getValue().stream().flatMap(change -> candidates(entry.getKey(), change)))
				.min(Comparator.comparing(Candidate::weight)).map(Candidate::spot);
	}

	private static Stream<Candidate> candidates(EObject owner, FeatureChange change) {
		EStructuralFeature feature = change.getFeature();
		if (Studies.containing(owner).isEmpty()) {
			return Stream.empty();
		} else if (owner instanceof Place) {
			return Stream.of(whole(owner));
		} else if (!feature.isMany()) {
			int period = owner.eGet(feature) instanceof Numbers now && change.getValue() instanceof Numbers then
					? firstDifference(now.stream().boxed().toList(), then.stream().boxed().toList())
					: Spot.NO_PERIOD;
			return Stream.of(new Candidate(new Spot(owner, feature, period), Weight.VALUE));
		}
		List<?> now = (List<?>) owner.eGet(feature);
		EList<Object> then = new BasicEList<>();
		// A list that is to be emptied has no steps to follow.
		if (change.isSet()) {
			then.addAll(now);
			change.getListChanges().forEach(step -> step.apply(then));
		}
		if (feature instanceof EReference) {
			return Stream.concat(missing(then, now), missing(now, then)).limit(1).map(ChangedPlace::whole);
		}
		return Stream.of(new Candidate(new Spot(owner, feature, firstDifference(now, then)), Weight.VALUE));
	}

	private static Stream<EObject> missing(List<?> members, List<?> from) {
		Set<?> present = new HashSet<>(from);
		return members.stream().filter(member -> !present.contains(member)).map(EObject.class::cast);
	}

	private static Candidate whole(EObject object) {
		if (object instanceof Element) {
			return new Candidate(Spot.of(object, ELEMENT__NAME), Weight.ELEMENT);
		} else if (object instanceof Place) {
			return new Candidate(Spot.of(object, PLACE__X), Weight.POSITION);
		} else if (object instanceof Series series) {
			int period = IntStream.range(0, series.getValues().size()).filter(t -> !series.getValues().isBlank(t))
					.findFirst().orElse(0);
			return new Candidate(new Spot(series, SERIES__VALUES, period), Weight.VALUE);
		}
		return new Candidate(Spot.of(object, object.eClass().getEAllStructuralFeatures().get(0)), Weight.ROW);
	}

	private static int firstDifference(List<?> one, List<?> other) {
		return IntStream.range(0, Math.min(one.size(), other.size())).filter(t -> !one.get(t).equals(other.get(t)))
				.findFirst().orElse(0);
	}
}
