package org.caudal.workbench.sheet;

import java.util.ArrayList;
import java.util.List;

import org.caudal.io.table.Hints;
import org.caudal.io.table.TabbedText;
import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.EditableView;
import org.caudal.model.schema.AmbiguousDateException;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.Look;
import org.caudal.workbench.session.StudySession;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Pastes and fills in a sheet, asking what the cells leave open, and saying where they went. */
record SheetPasting(SheetView sheet, EditableView view, StudySession session) {
	void paste() {
		String label = Messages.text("menu.paste");
		String text = SheetClipboard.text(sheet.getDisplay());
		try {
			Paste paste = new Paste(view, TabbedText.parse(text), sheet.range());
			// Whoever pastes under the last row may mean to add, and not to replace.
			if (!paste.isByName() || sheet.range().top() < view.rowCount() || MessageDialog
					.openConfirm(sheet.getShell(), label, Messages.text("paste.replace", paste.existingRows()))) {
				apply(label, paste, SheetClipboard.hintsFor(text));
			}
		} catch (ValueException e) {
			refuse(label, e);
		}
	}

	void fillDown() {
		try {
			apply(Messages.text("sheet.fillDown"), Paste.fillingDown(view, sheet.range()), Hints.NONE);
		} catch (ValueException e) {
			sheet.tell(e.getMessage(), Look.ERROR);
		}
	}

	private void apply(String label, Paste paste, Hints hints) {
		Shell shell = sheet.getShell();
		List<Replacement> unused = new ArrayList<>();
		try {
			session.edit(label, () -> {
				paste.apply(hints);
				// Now, since the columns may shift once the sheet follows the change.
				unused.addAll(paste.unused());
			});
		} catch (ValueException e) {
			sheet.refresh();
			if (e instanceof AmbiguousNumberException && hints.decimalMark().isEmpty()) {
				FileDialogs.askDecimalMark(shell).ifPresent(mark -> apply(label, paste, hints.with(mark)));
			} else if (e instanceof AmbiguousDateException) {
				FileDialogs.askDateOrder(shell).ifPresent(order -> apply(label, paste, hints.with(order)));
			} else {
				refuse(label, e);
			}
			return;
		}
		if (paste.isByName()) {
			sheet.tell(Messages.text("paste.byName", paste.existingRows(), paste.addedRows()), Look.ACCENT);
		}
		if (!unused.isEmpty()) {
			ElementColumn first = unused.get(0).target();
			MessageDialog.openWarning(shell, label, Controls.literal(Messages.text("paste.unused", unused.size(),
					first.element().getName(), first.column().label(), unused.get(0).cause())));
		}
	}

	private void refuse(String label, ValueException reason) {
		MessageDialog.openError(sheet.getShell(), label, Controls.literal(Fields.reworded(reason.getMessage())));
	}
}
