package org.caudal.workbench.sheet;

import java.util.Arrays;
import java.util.Optional;

import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.Condition;
import org.caudal.model.edit.grid.GridColumn;
import org.caudal.model.edit.grid.GridView;
import org.caudal.model.schema.ValueException;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Look;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The context menu of a sheet, which the button in each heading opens too. */
record SheetMenu(SheetView sheet, Optional<SheetEditing> editing) {
	void install() {
		Menu menu = new Menu(sheet);
		menu.addListener(SWT.Show, event -> fill(menu));
		sheet.setMenu(menu);
		sheet.addListener(SWT.MenuDetect, event -> {
			if (event.detail == SWT.MENU_KEYBOARD) {
				Point at = below(sheet.range().row());
				event.x = at.x;
				event.y = at.y;
			}
		});
	}

	/** Offers to sort and filter by the column of the cursor. */
	void dropDown() {
		Menu menu = new Menu(sheet);
		addArranging(menu);
		menu.setLocation(below(-1));
		menu.addListener(SWT.Hide, event -> Controls.later(menu::dispose));
		menu.setVisible(true);
	}

	private Point below(int row) {
		Rectangle box = sheet.bounds(row, sheet.range().column());
		return sheet.toDisplay(box.x, box.y + box.height);
	}

	private void fill(Menu menu) {
		Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
		item(menu, Messages.text("sheet.copy"), true, sheet::copy);
		editing.ifPresent(open -> {
			item(menu, Messages.text("sheet.paste"), true, sheet::paste);
			item(menu, Messages.text("sheet.fillDown") + "\tCtrl+D", sheet.range().bottom() > 0, open::fillDown);
			item(menu, Messages.text("sheet.clear"), true, open::clear);
			new MenuItem(menu, SWT.SEPARATOR);
			item(menu, Messages.text("sheet.insertRow") + "\tCtrl++", open.canGrow(), open::insertRow);
			item(menu, Messages.text("sheet.deleteRows") + "\tCtrl+-",
					open.canGrow() && sheet.range().top() < sheet.grid().rowCount(), open::deleteRows);
		});
		new MenuItem(menu, SWT.SEPARATOR);
		addArranging(menu);
	}

	private void addArranging(Menu menu) {
		GridView view = sheet.grid();
		int row = sheet.range().row();
		int column = sheet.range().column();
		item(menu, Messages.text("sheet.sortUp"), true, () -> sort(column, false));
		item(menu, Messages.text("sheet.sortDown"), true, () -> sort(column, true));
		item(menu, Messages.text("sheet.filterColumn"), true, () -> askCondition(column));
		item(menu, Messages.text("sheet.filterValue"), row < view.rowCount(),
				() -> sheet.arrange(() -> view.filter(column, Optional.of(view.like(row, column)))));
		item(menu, Messages.text("sheet.reset"), view.isArranged(), () -> sheet.arrange(view::reset));
	}

	private void sort(int column, boolean descending) {
		sheet.arrange(() -> sheet.grid().sort(Optional.of(new GridView.Sort(column, descending))));
	}

	private void askCondition(int index) {
		GridColumn column = sheet.columns().get(index);
		InputDialog dialog = new InputDialog(sheet.getShell(), column.title(),
				column.numeric() ? Messages.text("sheet.askNumbers") : Messages.text("sheet.askText"),
				Optional.ofNullable(sheet.grid().conditions().get(index)).map(old -> old.text(column)).orElse(""),
				typed -> objection(typed, column).orElse(null));
		if (dialog.open() == Window.OK) {
			try {
				Optional<Condition> condition = Optional.of(Condition.parse(dialog.getValue(), column))
						.filter(any -> !dialog.getValue().isBlank());
				sheet.arrange(() -> sheet.grid().filter(index, condition));
			} catch (ValueException e) {
				sheet.tell(e.getMessage(), Look.ERROR);
			}
		}
	}

	private static Optional<String> objection(String typed, GridColumn column) {
		try {
			Condition.parse(typed, column);
			return Optional.empty();
		} catch (ValueException e) {
			return Optional.of(e.getMessage());
		}
	}

	private static void item(Menu menu, String text, boolean enabled, Runnable action) {
		Controls.menuItem(menu, text, action);
		menu.getItem(menu.getItemCount() - 1).setEnabled(enabled);
	}
}
