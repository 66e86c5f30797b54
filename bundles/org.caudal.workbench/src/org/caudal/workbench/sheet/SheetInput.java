package org.caudal.workbench.sheet;

import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.workbench.PointerTip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** The mouse and the keys of a sheet, as in a spreadsheet. */
record SheetInput(SheetView sheet, SheetGeometry geometry, Optional<SheetEditing> editing) {
	void install() {
		sheet.addListener(SWT.MouseDown, this::pressed);
		sheet.addListener(SWT.MouseMove, this::moved);
		PointerTip.on(sheet, this::tipAt);
		sheet.addListener(SWT.MouseDoubleClick, event -> editing.filter(any -> geometry.rowAt(event.y) >= 0)
				.ifPresent(open -> open.begin(Optional.empty())));
		sheet.addListener(SWT.MouseUp, event -> {
			if (event.button == 1 && isOnButton(new Point(event.x, event.y)) && sheet.finishTyping()) {
				new SheetMenu(sheet, editing).dropDown();
			}
		});
		sheet.addListener(SWT.Traverse, event -> event.doit = leaves(event));
		sheet.addListener(SWT.KeyDown, event -> {
			if (!commanded(event)) {
				typed(event);
			}
		});
	}

	/** Tab goes along the row, and out of the sheet at either end of it; with Ctrl, at once. */
	private boolean leaves(Event event) {
		boolean control = (event.stateMask & SWT.CTRL) != 0;
		return switch (event.detail) {
		case SWT.TRAVERSE_TAB_NEXT -> control || sheet.range().column() == sheet.columns().size() - 1;
		case SWT.TRAVERSE_TAB_PREVIOUS -> control || sheet.range().column() == 0;
		case SWT.TRAVERSE_ESCAPE, SWT.TRAVERSE_PAGE_NEXT, SWT.TRAVERSE_PAGE_PREVIOUS -> true;
		default -> false;
		};
	}

	private boolean isOnButton(Point point) {
		int column = geometry.columnAt(point.x);
		return column >= 0 && geometry.button(column).contains(point.x, point.y);
	}

	/** Obeys a spreadsheet's shortcut, if the key is one. Excel in Spanish fills down with Ctrl+J. */
	private boolean commanded(Event event) {
		CellRange range = sheet.range();
		// With Alt as well it is AltGr, which types.
		boolean control = (event.stateMask & (SWT.MOD1 | SWT.ALT)) == SWT.MOD1;
		switch (event.stateMask | event.keyCode) {
		case SWT.ALT | SWT.ARROW_DOWN -> new SheetMenu(sheet, editing).dropDown();
		case SWT.SHIFT | ' ' -> sheet.select(new CellRange(range.row(), 0, range.farRow(), Integer.MAX_VALUE), false);
		case SWT.CTRL | ' ' ->
			sheet.select(new CellRange(0, range.column(), sheet.grid().rowCount() - 1, range.farColumn()), false);
		default -> {
			return control && editing.map(open -> edited(open, event)).orElse(false);
		}
		}
		return true;
	}

	private static boolean edited(SheetEditing open, Event event) {
		switch (event.character == '+' ? '+' : event.keyCode) {
		case 'd', 'j' -> open.fillDown();
		case '+', '=', SWT.KEYPAD_ADD -> open.insertRow();
		case '-', SWT.KEYPAD_SUBTRACT -> open.deleteRows();
		default -> {
			return false;
		}
		}
		return true;
	}

	private void pressed(Event event) {
		int row = geometry.rowAt(event.y);
		int column = geometry.columnAt(event.x);
		if (!sheet.finishTyping()) {
			return;
		}
		sheet.forceFocus();
		CellRange old = sheet.range();
		if (isOnButton(new Point(event.x, event.y))) {
			sheet.select(CellRange.of(old.row(), column), false);
		} else if (event.button == 1 || !old.contains(row, Math.max(0, column))) {
			boolean extend = (event.stateMask & SWT.SHIFT) != 0;
			sheet.select(new CellRange(extend ? old.row() : row, extend ? old.column() : column,
					row < 0 ? sheet.grid().rowCount() - 1 : row,
					column < 0 ? Integer.MAX_VALUE : column), false);
		}
	}

	private void moved(Event event) {
		int row = geometry.rowAt(event.y);
		int column = geometry.columnAt(event.x);
		CellRange old = sheet.range();
		if ((event.stateMask & SWT.BUTTON1) != 0) {
			sheet.select(new CellRange(old.row(), old.column(), row < 0 ? geometry.firstRow() - 1 : row,
					column < 0 ? old.farColumn() : column), column >= 0);
		}
	}

	private Optional<String> tipAt(Point point) {
		int row = geometry.rowAt(point.y);
		int column = geometry.columnAt(point.x);
		if (column < 0) {
			return Optional.empty();
		}
		return row < 0 ? Optional.of(headingTip(sheet.columns().get(column), point))
				: sheet.remarkAt(row, column).or(() -> sheet.exactAt(row, column));
	}

	private String headingTip(GridColumn column, Point point) {
		if (isOnButton(point)) {
			return Messages.text("sheet.arrange");
		}
		return column.name().equals(column.title()) ? column.help()
				: column.help() + "\n" + Messages.text("form.inFiles", column.name());
	}

	private void typed(Event event) {
		boolean shift = (event.stateMask & SWT.SHIFT) != 0;
		int far = Math.max(sheet.rowCount(), sheet.columns().size());
		int step = (event.stateMask & SWT.MOD1) != 0 ? far : 1;
		switch (event.keyCode) {
		case SWT.ARROW_UP -> move(-step, 0, shift);
		case SWT.ARROW_DOWN -> move(step, 0, shift);
		case SWT.ARROW_LEFT -> move(0, -step, shift);
		case SWT.ARROW_RIGHT -> move(0, step, shift);
		case SWT.PAGE_UP -> move(-geometry.visibleRows(), 0, shift);
		case SWT.PAGE_DOWN -> move(geometry.visibleRows(), 0, shift);
		case SWT.HOME -> move(1 - step, -far, shift);
		case SWT.END -> move(step - 1, far, shift);
		case SWT.TAB -> move(0, shift ? -1 : 1, false);
		case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> editing.ifPresent(open -> open.begin(Optional.empty()));
		case SWT.DEL, SWT.BS -> editing.ifPresent(SheetEditing::delete);
		default -> editing.filter(any -> !Character.isISOControl(event.character) && event.stateMask != SWT.MOD1)
				.ifPresent(open -> open.begin(Optional.of(String.valueOf(event.character))));
		}
	}

	private void move(int down, int right, boolean extend) {
		CellRange old = sheet.range();
		if (extend) {
			sheet.select(new CellRange(old.row(), old.column(), old.farRow() + down, old.farColumn() + right), true);
		} else {
			sheet.select(old.row() + down, old.column() + right);
		}
	}
}
