package org.caudal.solver.external.ui;

import org.caudal.messages.Messages;
import org.caudal.solver.external.SolverProgram;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.preferences.UserScope;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.FileFieldEditor;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.preference.PreferenceNode;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** Lets the user say where the solver programs are. The command line reads the same preferences. */
public final class SolverProgramsHandler extends AbstractHandler {
	@Override
	public Object execute(ExecutionEvent event) {
		Page page = new Page();
		PreferenceManager pages = new PreferenceManager();
		pages.addToRoot(new PreferenceNode(SolverProgram.PREFERENCES, page));
		PreferenceDialog dialog = new PreferenceDialog(HandlerUtil.getActiveShell(event), pages);
		dialog.setPreferenceStore(page.getPreferenceStore());
		dialog.open();
		return null;
	}

	private static final class Page extends FieldEditorPreferencePage {
		Page() {
			super(Messages.text("title"), GRID);
			setDescription(Messages.text("description"));
			setPreferenceStore(new ScopedPreferenceStore(UserScope.INSTANCE, SolverProgram.PREFERENCES));
		}

		@Override
		protected void createFieldEditors() {
			for (SolverProgram program : SolverProgram.values()) {
				addField(new FileFieldEditor(program.id(), program.command(), true, getFieldEditorParent()));
			}
		}
	}
}
