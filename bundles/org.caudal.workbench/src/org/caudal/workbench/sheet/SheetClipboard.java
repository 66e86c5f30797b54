package org.caudal.workbench.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

import org.caudal.io.table.Cell;
import org.caudal.io.table.Hints;
import org.caudal.io.table.TabbedText;
import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.EditableGrid;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.schema.AmbiguousDateException;
import org.caudal.model.schema.AmbiguousNumberException;
import org.caudal.model.schema.DecimalMark;
import org.caudal.model.schema.ElementColumn;
import org.caudal.model.schema.Replacement;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Fields;
import org.caudal.workbench.FileDialogs;
import org.caudal.workbench.TypedValues;
import org.caudal.workbench.session.StudySession;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Shell;

/** Copies cells to, and pastes them from, a spreadsheet. */
final class SheetClipboard {
	/** What Caudal last copied, whose decimal mark is therefore known. */
	private static String lastCopied;

	private SheetClipboard() {
	}

	static void copy(SheetView sheet) {
		Grid grid = sheet.grid();
		CellRange range = sheet.range();
		List<GridColumn> columns = sheet.columns();
		List<List<Cell>> rows = new ArrayList<>();
		if (range.contains(0, 0) && range.contains(Math.max(0, grid.rowCount() - 1), columns.size() - 1)) {
			rows.add(columns.stream().map(column -> Cell.of(column.name())).toList());
		}
		IntStream.rangeClosed(range.top(), Math.min(range.bottom(), grid.rowCount() - 1))
				.forEach(row -> rows.add(IntStream.rangeClosed(range.left(), range.right()).mapToObj(column -> {
					String text = grid.text(row, column);
					return columns.get(column).numeric() && !Double.isNaN(DecimalMark.POINT.read(text))
							? new Cell(Cell.Kind.NUMBER, text)
							: Cell.of(text);
				}).toList()));
		if (!rows.isEmpty()) {
			lastCopied = TabbedText.format(rows, TypedValues.localMark());
			Clipboard clipboard = new Clipboard(sheet.getDisplay());
			clipboard.setContents(new Object[] { lastCopied }, new Transfer[] { TextTransfer.getInstance() });
			clipboard.dispose();
		}
	}

	static void paste(SheetView sheet, EditableGrid grid, StudySession session) {
		Clipboard clipboard = new Clipboard(sheet.getDisplay());
		String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
		clipboard.dispose();
		apply(new Paste(grid, TabbedText.parse(text), sheet.range()),
				text.equals(lastCopied) ? Hints.NONE.with(TypedValues.localMark()) : Hints.NONE, session,
				sheet.getShell());
	}

	private static void apply(Paste paste, Hints hints, StudySession session, Shell shell) {
		String label = Messages.text("menu.paste");
		try {
			session.edit(label, () -> paste.apply(hints));
			List<Replacement> unused = paste.unused();
			if (!unused.isEmpty()) {
				ElementColumn first = unused.get(0).target();
				MessageDialog.openWarning(shell, label, Controls.literal(Messages.text("paste.unused", unused.size(),
						first.element().getName(), first.column().label(), unused.get(0).cause())));
			}
		} catch (ValueException e) {
			if (e instanceof AmbiguousNumberException && hints.decimalMark().isEmpty()) {
				FileDialogs.askDecimalMark(shell).ifPresent(mark -> apply(paste, hints.with(mark), session, shell));
			} else if (e instanceof AmbiguousDateException) {
				FileDialogs.askDateOrder(shell).ifPresent(order -> apply(paste, hints.with(order), session, shell));
			} else {
				MessageDialog.openError(shell, label, Controls.literal(Fields.reworded(e.getMessage())));
			}
		}
	}
}
