package org.caudal.workbench.sheet;

import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.workbench.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;

/** The mouse and the keys of a sheet, as in a spreadsheet. */
record SheetInput(SheetView sheet, SheetGeometry geometry, Optional<SheetEditing> editing) {
	void install() {
		sheet.addListener(SWT.MouseDown, this::pressed);
		sheet.addListener(SWT.MouseMove, this::moved);
		sheet.addListener(SWT.MouseDoubleClick, event -> editing.filter(any -> geometry.rowAt(event.y) >= 0)
				.ifPresent(open -> open.begin(Optional.empty())));
		sheet.addListener(SWT.Traverse,
				event -> event.doit = event.detail == SWT.TRAVERSE_ESCAPE || (event.stateMask & SWT.MOD1) != 0);
		sheet.addListener(SWT.KeyDown, this::typed);
		Menu menu = new Menu(sheet);
		Controls.menuItem(menu, Messages.text("menu.copy"), sheet::copy);
		editing.ifPresent(open -> {
			Controls.menuItem(menu, Messages.text("menu.paste"), sheet::paste);
			Controls.menuItem(menu, Messages.text("sheet.clear"), open::clear);
			Controls.menuItem(menu, Messages.text("sheet.deleteRows"), open::deleteRows);
		});
		sheet.setMenu(menu);
	}

	private void pressed(Event event) {
		int row = geometry.rowAt(event.y);
		int column = geometry.columnAt(event.x);
		if (!editing.map(SheetEditing::finish).orElse(true)) {
			return;
		}
		sheet.forceFocus();
		CellRange old = sheet.range();
		if (event.button == 1 || !old.contains(row, Math.max(0, column))) {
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
		} else if (column >= 0) {
			String tip = Controls.literal(row < 0 ? sheet.columns().get(column).help()
					: sheet.remarkAt(row, column).orElse(""));
			if (!tip.equals(sheet.getToolTipText())) {
				sheet.setToolTipText(tip);
			}
		}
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
		default -> editing.filter(any -> !Character.isISOControl(event.character))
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
