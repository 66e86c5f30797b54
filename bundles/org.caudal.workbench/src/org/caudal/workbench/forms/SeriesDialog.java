package org.caudal.workbench.forms;

import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.SeriesGrid;
import org.caudal.model.schema.ElementColumn;
import org.caudal.workbench.session.StudySession;
import org.caudal.workbench.sheet.TablePage;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** The values by period of one column of one element. Each change takes effect at once, and can be undone. */
final class SeriesDialog extends Dialog {
	private final StudySession session;
	private final ElementColumn target;

	SeriesDialog(Shell parent, StudySession session, ElementColumn target) {
		super(parent);
		this.session = session;
		this.target = target;
		setShellStyle(getShellStyle() | SWT.RESIZE);
	}

	@Override
	protected Control createDialogArea(Composite parent) {
		getShell().setText(Messages.text("series.title"));
		TablePage page = new TablePage("", Messages.text("series.hint"), study -> new SeriesGrid(study, target),
				spot -> false);
		Control control = page.create(parent, session);
		GridDataFactory.fillDefaults().grab(true, true).hint(440, 400).applyTo(control);
		page.sheet().select(0, SeriesGrid.VALUE);
		return control;
	}

	@Override
	protected void createButtonsForButtonBar(Composite parent) {
		createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, false);
	}

	@Override
	public boolean close() {
		return session.finishTyping() && super.close();
	}
}
