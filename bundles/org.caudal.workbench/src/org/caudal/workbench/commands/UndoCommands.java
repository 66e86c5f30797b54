package org.caudal.workbench.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.apache.commons.lang3.StringUtils;
import org.caudal.messages.Messages;
import org.caudal.model.edit.undo.EditHistory;
import org.caudal.model.schema.Spot;
import org.caudal.workbench.Controls;
import org.caudal.workbench.session.ActiveStudy;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;

/** Undo and Redo, which name their step and show what it changed. plugin.xml names one of them behind a colon. */
public final class UndoCommands extends AbstractHandler implements IExecutableExtension, IElementUpdater {
	private static final List<String> IDS = List.of("org.caudal.workbench.undo", "org.caudal.workbench.redo");

	private boolean undoes;

	/** Keeps their names in a window up to date with a study, for as long as a widget lives. */
	static void follow(IWorkbenchWindow window, StudySession session, Widget owner) {
		Runnable refresh = () -> IDS.forEach(id -> window.getService(ICommandService.class).refreshElements(id, null));
		session.listen(owner, refresh, Topic.STUDY);
		refresh.run();
	}

	@Override
	public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
		undoes = data.equals("UNDO");
	}

	@Override
	public boolean isEnabled() {
		return inFront().flatMap(this::step).isPresent();
	}

	@Override
	@SuppressWarnings("rawtypes")
	public void updateElement(UIElement element, Map parameters) {
		String text = inFront().flatMap(this::step).map(Command::getLabel).filter(StringUtils::isNotBlank)
				.map(label -> undoes ? Messages.text("undo.step", label) : Messages.text("redo.step", label))
				.orElseGet(() -> undoes ? Messages.text("undo.none") : Messages.text("redo.none"));
		element.setText(Controls.literal(text));
		element.setTooltip(Controls.literal(text));
	}

	@Override
	public Object execute(ExecutionEvent event) {
		ActiveStudy.of(HandlerUtil.getActiveEditor(event)).ifPresent(session -> {
			// What is being typed is the latest edit, so it is the one to undo.
			session.enterValidTyping();
			step(session).ifPresent(step -> take(session, step));
		});
		return null;
	}

	private void take(StudySession session, Command step) {
		Optional<Spot> place = EditHistory.placeOf(step);
		// What is about to go can be shown only now, and what comes back only afterwards.
		place.ifPresent(session::show);
		if (undoes) {
			session.stack().undo();
		} else {
			session.stack().redo();
		}
		place.ifPresent(session::show);
	}

	private Optional<Command> step(StudySession session) {
		CommandStack stack = session.stack();
		return undoes ? Optional.ofNullable(stack.getUndoCommand()).filter(any -> stack.canUndo())
				: Optional.ofNullable(stack.getRedoCommand());
	}

	private static Optional<StudySession> inFront() {
		return ActiveStudy.in(PlatformUI.getWorkbench().getActiveWorkbenchWindow());
	}
}
