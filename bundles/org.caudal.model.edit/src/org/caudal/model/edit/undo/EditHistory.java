package org.caudal.model.edit.undo;

import java.util.Optional;

import org.caudal.model.Study;
import org.caudal.model.edit.Change;
import org.caudal.model.edit.layout.Places;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.ValueException;
import org.caudal.model.storage.StudyResource;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/** The one undo stack of a study. Every change goes through it, and is recorded as an EMF command. */
public final class EditHistory implements UndoStack {
	private final Study study;
	private final BasicCommandStack stack = new BasicCommandStack();

	/** Starts with nothing to undo, and nothing unsaved. */
	public EditHistory(Study study) {
		this.study = study;

	}

	@Override
	public BasicCommandStack stack() {
		return stack;
	}

	@Override
	public void execute(String label, Change change) throws ValueException {
		record(study, label, change).ifPresent(stack::execute);
	}

	/** Makes a change, and returns a command that can undo it; empty if it changed nothing. */
	public static Optional<Command> record(Study study, String label, Change change) throws ValueException {
		// EMF's recorder adopts every object that has neither a container nor a resource, as it does deleted ones.
		StudyResource.holding(study);
		ChangeRecorder recorder = new ChangeRecorder(study);
		boolean whole = false;
		ChangeDescription recorded;
		try {
			change.apply();
			Places.placeNewcomers(study);
			whole = true;
		} finally {
			recorded = recorder.endRecording();
			recorder.dispose();
			if (!whole) {
				recorded.apply();
			}
		}
		return recorded.getObjectChanges().isEmpty() ? Optional.empty() : Optional.of(new Recorded(label, recorded));
	}

	/**
	 * The place that undoing a command will change, or redoing it if it has been undone. Its owner may be in the study
	 * only before that, or only after.
	 */
	public static Optional<Spot> placeOf(Command command) {
		return command instanceof Recorded recorded ? ChangedPlace.of(recorded.reversal) : Optional.empty();
	}

	/** A change that has been made already. */
	private static final class Recorded extends AbstractCommand {
		private final ChangeDescription reversal;

		Recorded(String label, ChangeDescription reversal) {
			super(label);
			this.reversal = reversal;
		}

		@Override
		protected boolean prepare() {
			return true;
		}

		@Override
		public void execute() {
			// It was made while being recorded.
		}

		@Override
		public void undo() {
			reversal.applyAndReverse();
		}

		@Override
		public void redo() {
			reversal.applyAndReverse();
		}
	}
}
