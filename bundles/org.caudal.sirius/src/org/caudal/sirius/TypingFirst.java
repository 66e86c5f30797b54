package org.caudal.sirius;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.session.Topic;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Stands in for Save and Close while something is being typed, to enter it first. Sirius's editors know nothing of such
 * text: they would save without it, or find nothing to save.
 */
public final class TypingFirst extends AbstractHandler {
	private static final Map<String, Consumer<IWorkbenchPage>> COMMANDS = Map.of(
			IWorkbenchCommandConstants.FILE_SAVE, page -> page.saveEditor(page.getActiveEditor(), false),
			IWorkbenchCommandConstants.FILE_SAVE_ALL, page -> page.saveAllEditors(false),
			IWorkbenchCommandConstants.FILE_CLOSE, page -> page.closeEditor(page.getActiveEditor(), true),
			IWorkbenchCommandConstants.FILE_CLOSE_ALL, page -> page.closeAllEditors(true));

	private final StudySession session;
	private final IWorkbenchPage page;
	private final IHandlerService handlers;
	private final Expression inFront;
	private List<IHandlerActivation> activations = List.of();

	private static final class InFront extends Expression {
		private final BooleanSupplier test;

		InFront(BooleanSupplier test) {
			this.test = test;
		}

		@Override
		public EvaluationResult evaluate(IEvaluationContext context) {
			// Reading the variable is what has this evaluated again when it changes.
			return EvaluationResult
					.valueOf(context.getVariable(ISources.ACTIVE_EDITOR_NAME) != null && test.getAsBoolean());
		}

		/** Naming the selection outranks the handler for Save that a diagram has of its own. */
		@Override
		public void collectExpressionInfo(ExpressionInfo info) {
			info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
			info.addVariableNameAccess(ISources.ACTIVE_CURRENT_SELECTION_NAME);
		}
	}

	private TypingFirst(StudySession session, IWorkbenchPage page, BooleanSupplier inFront) {
		this.session = session;
		this.page = page;
		this.inFront = new InFront(inFront);
		handlers = page.getWorkbenchWindow().getService(IHandlerService.class);
	}

	/** Acts for as long as a widget lives, whenever one of the study's Sirius editors is in front. */
	public static void install(StudySession session, Widget life, IWorkbenchPage page, BooleanSupplier inFront) {
		TypingFirst handler = new TypingFirst(session, page, inFront);
		session.listen(life, handler::update, Topic.TYPING);
		life.addListener(SWT.Dispose, event -> handler.stepAside());
	}

	private void update() {
		if (!session.isTyping()) {
			stepAside();
		} else if (activations.isEmpty()) {
			activations = COMMANDS.keySet().stream().map(command -> handlers.activateHandler(command, this, inFront))
					.toList();
		}
	}

	private void stepAside() {
		handlers.deactivateHandlers(activations);
		activations = List.of();
	}

	@Override
	public Object execute(ExecutionEvent event) {
		if (session.finishTyping()) {
			COMMANDS.get(event.getCommand().getId()).accept(page);
		}
		return null;
	}
}
