package org.caudal.sirius;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;

import org.caudal.messages.Messages;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.Column;
import org.caudal.model.schema.Spot;
import org.caudal.model.schema.Studies;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.session.ProblemText;
import org.caudal.workbench.session.StudySession;
import org.eclipse.emf.ecore.EObject;

/**
 * Takes the values that Sirius's fields hand over. No dialog may open inside Sirius's command, so a value that raises a
 * question, or is refused, waits here until that has ended. Meanwhile no solve or save can overtake it.
 */
final class PendingValues implements StudySession.Typing {
	private final StudySession session;
	private final Queue<Value> waiting = new ArrayDeque<>();
	private Optional<String> refusal = Optional.empty();

	private record Value(EObject owner, Column column, String text) {
		String place() {
			return ProblemText.place(Spot.of(owner, column.feature()));
		}
	}

	PendingValues(StudySession session) {
		this.session = session;
	}

	/** Call this from inside one of Sirius's commands. */
	void submit(EObject owner, Column column, String text) {
		Value value = new Value(owner, column, text);
		if (TypedValues.raisesQuestion(owner, column, text) || !setAtOnce(value)) {
			SharedStudy.abandonCommand(owner);
			waiting.add(value);
			session.setTyping(this, true);
			Controls.later(() -> {
				if (!enter()) {
					explainRefusal();
				}
			});
		}
	}

	private boolean setAtOnce(Value value) {
		try {
			EditHistory.record(session.study(), "", TypedValues.change(null, value.owner, value.column, value.text));
			return true;
		} catch (ValueException refused) {
			return false;
		}
	}

	@Override
	public boolean enter() {
		Value value = waiting.poll();
		session.setTyping(this, !waiting.isEmpty());
		return value == null || (Studies.containing(value.owner).isEmpty() || askAndSet(value)) && enter();
	}

	private boolean askAndSet(Value value) {
		try {
			session.edit(Messages.text("edit.set", value.column.label()),
					TypedValues.change(Controls.dialogParent(), value.owner, value.column, value.text));
			return true;
		} catch (AmbiguousNumberException | TypedValues.UndecidedException cancelled) {
			return false;
		} catch (ValueException e) {
			refusal = Optional.of(Messages.text("edit.refusedValue", value.place(), value.text, e.getMessage()));
			return false;
		}
	}

	/** Sirius's field has gone back to the study's value, so the dialog quotes what was typed. */
	@Override
	public void explainRefusal() {
		Optional<String> message = refusal;
		refusal = Optional.empty();
		message.ifPresent(SharedStudy::explain);
	}
}
