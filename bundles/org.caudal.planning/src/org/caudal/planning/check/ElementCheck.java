package org.caudal.planning.check;

import org.caudal.model.Element;

/**
 * Checks what one kind of element does in a schedule, and books what that earns and costs.
 *
 * @param <E> the kind
 */
interface ElementCheck<E extends Element> {
	/** Checks an element. The kinds that come before its own in {@link Checks} have been checked. */
	void check(E element, Audit audit);

	/** Checks what needs all elements of its kind, and of those before, to have been seen. */
	default void balance(E element, Audit audit) {
		// Most kinds stand alone.
	}
}
