package org.caudal.model.edit.undo;

import org.caudal.model.edit.Change;
import org.caudal.model.schema.ValueException;
import org.eclipse.emf.common.command.BasicCommandStack;

/** Where the changes to a study are made and remembered. */
public interface UndoStack {
	/** The stack, for undo, redo and listeners. */
	BasicCommandStack stack();

	/** Makes a change as one step, or not at all. Elements that it adds are given places on their diagrams. */
	void execute(String label, Change change) throws ValueException;
}
