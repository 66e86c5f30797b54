package org.caudal.workbench.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.Run;
import org.caudal.workbench.session.StudySession;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** What can be done with the runs that are selected in a list. */
record RunActions(StudySession session, Shell shell) {
	private static final int LONGEST_NAME = 60;

	/**
	 * One of them.
	 *
	 * @param label the text of its button and its menu item
	 * @param accepts whether it can be done with so many runs
	 * @param action takes the runs, oldest first
	 */
	record Action(String label, IntPredicate accepts, Consumer<List<Run>> action) {
		void run(List<Run> runs) {
			if (accepts.test(runs.size())) {
				action.accept(runs);
			}
		}
	}

	List<Action> all() {
		return List.of(show(), new Action(Messages.text("runs.compare"), count -> count > 1, session.runs()::compare),
				rename(), new Action(Messages.text("runs.restore"), count -> count == 1,
						runs -> session.runs().restore(runs.get(0))),
				delete());
	}

	Action show() {
		return new Action(Messages.text("runs.show"), count -> count == 1, runs -> session.runs().reveal(runs.get(0)));
	}

	Action rename() {
		return new Action(Messages.text("runs.renameAction"), count -> count == 1, runs -> askName(runs.get(0)));
	}

	Action delete() {
		return new Action(Messages.text("runs.deleteAction"), count -> count > 0, this::confirmDeletion);
	}

	private void askName(Run run) {
		InputDialog dialog = new InputDialog(shell, Messages.text("runs.rename"),
				Messages.text("runs.namePrompt", run.card().number()), run.card().name(),
				name -> name.length() > LONGEST_NAME ? Messages.text("runs.longName", LONGEST_NAME) : null);
		if (dialog.open() == Window.OK) {
			session.runs().rename(run, dialog.getValue());
		}
	}

	private void confirmDeletion(List<Run> runs) {
		String question = runs.size() == 1 ? Messages.text("runs.deleteOne", runs.get(0).card().title())
				: Messages.text("runs.deleteSome", runs.size());
		if (MessageDialog.open(MessageDialog.WARNING, shell, Messages.text("runs.delete"), Controls.literal(question),
				SWT.NONE, Messages.text("runs.keep"), Messages.text("runs.delete")) == 1) {
			runs.forEach(session.runs()::delete);
		}
	}
}
