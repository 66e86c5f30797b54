package org.caudal.workbench.commands;

import java.util.function.BiConsumer;
import java.util.function.Predicate;

import org.caudal.messages.Messages;
import org.caudal.report.policy.PolicyFile;
import org.caudal.workbench.Background;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.history.ImportWizard;
import org.caudal.workbench.history.ScenarioActions;
import org.caudal.workbench.history.YearsWizard;
import org.caudal.workbench.session.ActiveStudy;
import org.caudal.workbench.session.Runs;
import org.caudal.workbench.session.StudySession;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands that act on the study in front. plugin.xml names one of them after the class, behind a colon. */
public final class StudyCommands extends AbstractHandler implements IExecutableExtension {
	private Kind kind;

	private enum Kind {
		SOLVE(session -> !session.runs().isSolving(), (editor, session) -> session.runs().solve()),
		POLICY(session -> !session.runs().isSolving(), (editor, session) -> session.runs().train()),
		STOP(session -> session.runs().isSolving(), (editor, session) -> session.runs().stop()),
		IMPORT(session -> true, (editor, session) -> ImportWizard.ask(editor.getSite().getShell(), session)),
		YEARS(session -> true,
				(editor, session) -> YearsWizard.open(editor.getSite().getShell(), session, ImportWizard::askFiles)),
		JOIN(session -> true, (editor, session) -> ScenarioActions.join(editor.getSite().getShell(), session)),
		SAVE_PLAN(StudyCommands::hasPlan, (editor, session) -> new Exports(editor, session).plan()),
		SAVE_POLICY(StudyCommands::hasPolicy, (editor, session) -> new Exports(editor, session).policy()),
		LOAD_POLICY(session -> true, (editor, session) -> loadPolicy(editor.getSite().getShell(), session)),
		EXPORT_RESULTS(StudyCommands::hasResults, (editor, session) -> new Exports(editor, session).results("xlsx")),
		EXPORT_REPORT(StudyCommands::hasResults, (editor, session) -> new Exports(editor, session).results("html")),
		EXPORT_WORKBOOK(session -> true, (editor, session) -> new Exports(editor, session).workbook()),
		EXPORT_FOLDER(session -> true, (editor, session) -> new Exports(editor, session).folder());

		private final Predicate<StudySession> possible;
		private final BiConsumer<IEditorPart, StudySession> action;

		Kind(Predicate<StudySession> possible, BiConsumer<IEditorPart, StudySession> action) {
			this.possible = possible;
			this.action = action;
		}
	}

	private static boolean hasPlan(StudySession session) {
		return session.runs().compared().isEmpty() && session.runs().shown().filter(Runs.Entry::hasPlan).isPresent();
	}

	private static boolean hasPolicy(StudySession session) {
		return session.runs().compared().isEmpty() && session.runs().shown().flatMap(Runs.Entry::trained).isPresent();
	}

	private static boolean hasResults(StudySession session) {
		return hasPlan(session) || hasPolicy(session) || session.runs().compared().isPresent();
	}

	private static void loadPolicy(Shell shell, StudySession session) {
		String title = Messages.text("policy.load");
		FileDialogs.open(shell, title, Messages.text("policy.filter"), "*." + PolicyFile.EXTENSION)
				.flatMap(file -> Background.await(shell, title, cancelled -> PolicyFile.read(file)))
				.ifPresent(session.runs()::adopt);
	}

	@Override
	public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
		kind = Kind.valueOf((String) data);
	}

	@Override
	public boolean isEnabled() {
		return ActiveStudy.in(PlatformUI.getWorkbench().getActiveWorkbenchWindow()).filter(kind.possible).isPresent();
	}

	@Override
	public Object execute(ExecutionEvent event) {
		IEditorPart editor = HandlerUtil.getActiveEditor(event);
		ActiveStudy.of(editor).ifPresent(session -> {
			if (kind != Kind.STOP && !session.finishTyping()) {
				return;
			}
			if (kind.possible.test(session)) {
				kind.action.accept(editor, session);
			}
		});
		return null;
	}
}
