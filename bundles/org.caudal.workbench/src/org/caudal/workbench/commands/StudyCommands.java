package org.caudal.workbench.commands;

import java.util.function.Consumer;
import java.util.function.Predicate;

import org.caudal.workbench.editor.StudyEditor;
import org.caudal.workbench.session.StudySession;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands that act on the study in front. plugin.xml names one of them after the class, behind a colon. */
public final class StudyCommands extends AbstractHandler implements IExecutableExtension {
	private Kind kind;

	private enum Kind {
		UNDO(session -> session.stack().canUndo(), editor -> editor.session().stack().undo()),
		REDO(session -> session.stack().canRedo(), editor -> editor.session().stack().redo()),
		SOLVE(session -> !session.runs().isSolving(), editor -> editor.session().runs().solve()),
		STOP(session -> session.runs().isSolving(), editor -> editor.session().runs().stop()),
		SAVE_PLAN(StudyCommands::hasPlan, editor -> new Exports(editor).plan()),
		EXPORT_RESULTS(StudyCommands::hasPlan, editor -> new Exports(editor).results()),
		EXPORT_WORKBOOK(session -> true, editor -> new Exports(editor).workbook()),
		EXPORT_FOLDER(session -> true, editor -> new Exports(editor).folder());

		private final Predicate<StudySession> possible;
		private final Consumer<StudyEditor> action;

		Kind(Predicate<StudySession> possible, Consumer<StudyEditor> action) {
			this.possible = possible;
			this.action = action;
		}
	}

	private static boolean hasPlan(StudySession session) {
		return session.runs().shown().flatMap(entry -> entry.result().plan()).isPresent();
	}

	@Override
	public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
		kind = Kind.valueOf((String) data);
	}

	@Override
	public boolean isEnabled() {
		return StudyEditor.activeIn(PlatformUI.getWorkbench().getActiveWorkbenchWindow()).map(StudyEditor::session)
				.filter(kind.possible).isPresent();
	}

	@Override
	public Object execute(ExecutionEvent event) {
		StudyEditor.activeIn(HandlerUtil.getActiveWorkbenchWindow(event)).ifPresent(editor -> {
			if (kind == Kind.UNDO || kind == Kind.REDO) {
				// What is being typed is the latest edit, so it is the one to undo.
				editor.session().enterValidTyping();
			}
			if (kind.possible.test(editor.session())) {
				kind.action.accept(editor);
			}
		});
		return null;
	}
}
