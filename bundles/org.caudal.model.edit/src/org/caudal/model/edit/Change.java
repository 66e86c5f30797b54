package org.caudal.model.edit;

import org.caudal.model.schema.ValueException;

/** A change to a study, made with plain setters. If it throws, whatever it did is taken back. */
@FunctionalInterface
public interface Change {
	/** Leaves the study as it is. */
	Change NONE = () -> {
		// There is nothing to do.
	};

	/** Makes the change, or says why it is not allowed. */
	void apply() throws ValueException;
}
