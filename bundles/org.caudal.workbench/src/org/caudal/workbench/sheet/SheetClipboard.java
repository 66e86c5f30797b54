package org.caudal.workbench.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.caudal.io.table.Cell;
import org.caudal.io.table.Hints;
import org.caudal.io.table.TabbedText;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.schema.DecimalMark;
import org.caudal.workbench.TypedValues;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Copies cells to, and pastes them from, a spreadsheet. */
final class SheetClipboard {
	/** What Caudal last copied, whose decimal mark is therefore known. */
	private static String lastCopied;
	private static DecimalMark lastMark;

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
		range.rowsIn(grid).forEach(row -> rows.add(range.cellsOf(grid, row)));
		if (!rows.isEmpty()) {
			lastMark = TypedValues.localMark();
			lastCopied = TabbedText.format(rows, lastMark);
			Clipboard clipboard = new Clipboard(sheet.getDisplay());
			clipboard.setContents(new Object[] { lastCopied }, new Transfer[] { TextTransfer.getInstance() });
			clipboard.dispose();
		}
	}

	static String text(Display display) {
		Clipboard clipboard = new Clipboard(display);
		String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
		clipboard.dispose();
		return text;
	}

	/** What is known of how some text from the clipboard is written. */
	static Hints hintsFor(String text) {
		return text.equals(lastCopied) ? Hints.NONE.with(lastMark) : Hints.NONE;
	}
}
