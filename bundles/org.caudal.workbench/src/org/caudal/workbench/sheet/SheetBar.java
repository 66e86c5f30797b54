package org.caudal.workbench.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

import org.caudal.messages.Messages;
import org.caudal.model.edit.grid.Grid;
import org.caudal.model.edit.grid.GridView;
import org.caudal.workbench.Controls;
import org.caudal.workbench.Keyboard;
import org.caudal.workbench.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.BorderData;
import org.eclipse.swt.layout.BorderLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** The strip above a sheet: a field to find a cell, one to filter the rows, and how the rows are arranged. */
public final class SheetBar {
	private static final int FIELD_WIDTH = 110;

	private final SheetView sheet;
	private final Text filter;
	private final Text find;
	private final Label status;
	private final Hyperlink reset;

	/** Puts it above a sheet that is alone in its parent, and that stays the first to take the keyboard. */
	SheetBar(SheetView sheet) {
		this.sheet = sheet;
		Composite strip = Controls.paper(sheet.getParent(), 4, 3);
		strip.setBackground(Look.PANEL);
		sheet.getParent().setLayout(new BorderLayout());
		sheet.setLayoutData(new BorderData(SWT.CENTER, 1, 1));
		strip.setLayoutData(new BorderData(SWT.TOP));
		find = field(strip, Messages.text("sheet.find"), Messages.text("sheet.findHelp"));
		filter = field(strip, Messages.text("sheet.filter"), Messages.text("sheet.filterHelp"));
		status = Controls.label(strip, "", Look.INK);
		GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(1, SWT.DEFAULT)
				.applyTo(status);
		reset = Controls.link(strip, Messages.text("sheet.showAll"), () -> {
			sheet.arrange(sheet.grid()::reset);
			sheet.forceFocus();
		});
		find.addListener(SWT.Modify, event -> describe());
		onEnter(find, this::findNext);
		onEnter(filter, backwards -> sheet.forceFocus());
		filter.addListener(SWT.Modify, event -> {
			if (!filter.getText().equals(sheet.grid().words())) {
				sheet.arrange(() -> sheet.grid().filter(filter.getText()));
			}
		});
		sheet.addListener(SWT.Modify, event -> describe());
		sheet.addListener(SWT.KeyDown, this::typed);
		describe();
	}

	/** A sheet that can be read and copied, under its strip. */
	public static Control over(Composite parent, Grid grid) {
		Composite page = Controls.paper(parent, 1, 0);
		new SheetBar(new SheetView(page, grid));
		return page;
	}

	private Text field(Composite strip, String name, String help) {
		Text field = Controls.field(strip, SWT.SEARCH | SWT.ICON_CANCEL);
		field.setMessage(name);
		field.setToolTipText(help);
		field.setData(name);
		Keyboard.name(field, name);
		GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
		return field;
	}

	/** Takes what Enter does, with Shift or without. Esc goes back to the cells, and neither closes a dialog. */
	private void onEnter(Text field, Consumer<Boolean> action) {
		field.addListener(SWT.Traverse, event -> {
			if (event.detail == SWT.TRAVERSE_RETURN) {
				action.accept((event.stateMask & SWT.SHIFT) != 0);
			} else if (event.detail == SWT.TRAVERSE_ESCAPE) {
				sheet.forceFocus();
			} else {
				return;
			}
			event.detail = SWT.TRAVERSE_NONE;
			event.doit = true;
		});
	}

	private void typed(Event event) {
		// Excel in Spanish finds with Ctrl+B.
		if (event.stateMask == SWT.MOD1 && (event.keyCode == 'f' || event.keyCode == 'b')) {
			find.setFocus();
		} else if (event.stateMask == (SWT.MOD1 | SWT.SHIFT) && event.keyCode == 'l') {
			filter.setFocus();
		} else if (event.keyCode == SWT.F3) {
			findNext(event.stateMask == SWT.SHIFT);
		}
	}

	private void findNext(boolean backwards) {
		if (!find.getText().isBlank() && sheet.finishTyping()) {
			new CellSearch(sheet.grid(), find.getText()).from(sheet.range(), backwards).ifPresentOrElse(
					cell -> sheet.select(cell.row(), cell.column()),
					() -> say(sheet.grid().isFiltered() ? Messages.text("sheet.notShown")
							: Messages.text("sheet.notFound"), Look.ERROR));
		}
	}

	private void describe() {
		GridView view = sheet.grid();
		if (!filter.getText().equals(view.words())) {
			filter.setText(view.words());
		}
		List<String> parts = new ArrayList<>();
		parts.add(view.isFiltered() ? Messages.text("sheet.someRows", view.rowCount(), view.source().rowCount())
				: Messages.text("sheet.rows", view.rowCount()));
		view.conditions().forEach((column, condition) -> parts
				.add(view.columns().get(column).title() + " " + condition.text(view.columns().get(column))));
		view.sort().ifPresent(
				sort -> parts.add(Messages.text("sheet.sortedBy", view.columns().get(sort.column()).title())));
		say(String.join("  ·  ", parts), view.isArranged() ? Look.INK : Look.FAINT);
		reset.setVisible(view.isArranged());
	}

	private void say(String text, Color colour) {
		status.setText(Controls.literal(text));
		status.setToolTipText(Controls.literal(text));
		status.setForeground(colour);
	}
}
