package org.caudal.sirius;

import java.util.concurrent.atomic.AtomicReference;

import org.caudal.model.Study;
import org.caudal.model.edit.Change;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.edit.undo.UndoStack;
import org.caudal.model.schema.ValueException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandWrapper;

/** Makes Caudal's edits as commands of Sirius, which allows a change only while its own stack runs it. */
record SharedUndoStack(Study study, BasicCommandStack stack) implements UndoStack {
	@Override
	public void execute(String label, Change change) throws ValueException {
		AtomicReference<ValueException> refusal = new AtomicReference<>();
		stack.execute(new CommandWrapper(label, label) {
			@Override
			protected boolean prepare() {
				return true;
			}

			@Override
			public void execute() {
				try {
					command = EditHistory.record(study, label, change).orElseThrow(OperationCanceledException::new);
				} catch (ValueException e) {
					refusal.set(e);
					// Cancelling keeps the command off the stack.
					throw new OperationCanceledException();
				}
			}
		});
		if (refusal.get() != null) {
			throw refusal.get();
		}
	}
}
