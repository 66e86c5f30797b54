package org.caudal.model.schema;

import java.util.Optional;
import java.util.stream.Stream;

import org.caudal.model.Element;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A place in a study that holds, or should hold, a value.
 *
 * @param owner the object
 * @param feature its feature; a containment of the study stands for a whole table
 * @param period the index within a row of numbers, or {@link #NO_PERIOD}
 */
public record Spot(EObject owner, EStructuralFeature feature, int period) {
	/** The period of a spot that is not one number in a row of numbers. */
	public static final int NO_PERIOD = -1;

	/** The whole value of a feature. */
	public static Spot of(EObject owner, EStructuralFeature feature) {
		return new Spot(owner, feature, NO_PERIOD);
	}

	/** The element that the spot belongs to, if any. */
	public Optional<Element> element() {
		return Stream.of(owner, owner.eContainer()).filter(Element.class::isInstance).map(Element.class::cast)
				.findFirst();
	}
}
