package org.caudal.planning.policy;

import static org.caudal.model.CaudalPackage.Literals.ELEMENT__PLACES;
import static org.caudal.model.CaudalPackage.Literals.ELEMENT__SOURCES;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__CONFIDENCE;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__CURRENCY;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__DISTRIBUTION;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__METHOD;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__NAME;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__NOTES;
import static org.caudal.model.CaudalPackage.Literals.SETTINGS__SOLVER;
import static org.caudal.model.CaudalPackage.Literals.STUDY__FORMAT_VERSION;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.caudal.model.Study;
import org.caudal.model.schema.Spot;
import org.caudal.model.validation.Location;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Finds where two studies differ in anything that a policy depends on. */
final class StudyComparison {
	private static final Set<EStructuralFeature> IMMATERIAL = Set.of(STUDY__FORMAT_VERSION, SETTINGS__NAME,
			SETTINGS__NOTES, SETTINGS__CURRENCY, SETTINGS__METHOD, SETTINGS__DISTRIBUTION, SETTINGS__SOLVER,
			SETTINGS__CONFIDENCE, ELEMENT__PLACES, ELEMENT__SOURCES);

	private StudyComparison() {
	}

	/** A place in the second study, as the user would name it. */
	static Optional<String> firstDifference(Study one, Study other) {
		return difference(one, other).map(spot -> Location.of(spot).toString());
	}

	private static Optional<Spot> difference(EObject one, EObject other) {
		return one.eClass().getEAllStructuralFeatures().stream()
				.filter(feature -> !IMMATERIAL.contains(feature) && !feature.isDerived())
				.flatMap(feature -> difference(one, other, feature).stream()).findFirst();
	}

	private static Optional<Spot> difference(EObject one, EObject other, EStructuralFeature feature) {
		List<?> ours = values(one, feature);
		List<?> theirs = values(other, feature);
		if (feature instanceof EReference reference && reference.isContainment() && ours.size() == theirs.size()) {
			return IntStream.range(0, ours.size())
					.mapToObj(i -> difference((EObject) ours.get(i), (EObject) theirs.get(i))).flatMap(Optional::stream)
					.findFirst();
		}
		return byName(ours).equals(byName(theirs)) ? Optional.empty() : Optional.of(Spot.of(other, feature));
	}

	private static List<?> values(EObject owner, EStructuralFeature feature) {
		if (feature.isMany()) {
			return (List<?>) owner.eGet(feature);
		}
		return feature.isUnsettable() && !owner.eIsSet(feature) ? List.of()
				: Stream.ofNullable(owner.eGet(feature)).toList();
	}

	private static List<Object> byName(List<?> values) {
		return values.stream().<Object>map(value -> value instanceof Element element ? element.getName() : value)
				.toList();
	}
}
