package org.caudal.planning.elements;

import org.caudal.model.Element;
import org.caudal.planning.builder.ModelBuilder;

/**
 * Writes the variables, rows and cash flows of one kind of element, over any window.
 *
 * @param <E> the kind
 */
interface ElementFormulation<E extends Element> {
	/** Adds what an element does. The kinds that come before its own in {@link Formulations} have been added. */
	void add(E element, ModelBuilder model);

	/** Adds what needs all elements of its kind, and of those before, to have been added. */
	default void balance(E element, ModelBuilder model) {
		// Most kinds stand alone.
	}
}
